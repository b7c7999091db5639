package uneri.cli.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import uneri.model.output.Version;

/** One HTML file that holds its own style, scripts and data, and may load nothing else. */
public final class Page {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
  private static final List<String> SCRIPTS =
      List.of("figures.js", "chart.js", "map.js", "polar.js");

  private final String kind;
  private final String title;
  private final String subtitle;
  private final List<String> headings = new ArrayList<>();
  private final List<String> body = new ArrayList<>();

  /** The kind, such as "Wave hindcast", stands above the title. */
  public Page(String kind, String title, String subtitle) {
    this.kind = kind;
    this.title = title;
    this.subtitle = subtitle;
  }

  /** Starts a section, which the contents line links to. */
  public Page section(String heading) {
    headings.add(Block.text(heading).html());
    body.add("<h2 id=\"section-" + headings.size() + "\">" + Block.text(heading).html() + "</h2>");
    return this;
  }

  public Page add(Block block) {
    body.add(block.html());
    return this;
  }

  public void write(Path path) throws IOException {
    try (Writer out = new OutputStreamWriter(Files.newOutputStream(path), UTF_8)) {
      out.write(
          """
          <!DOCTYPE html>
          <html lang="en"><head><meta charset="utf-8">
          <meta name="viewport" content="width=device-width, initial-scale=1">
          <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
          script-src 'unsafe-inline'; style-src 'unsafe-inline'">
          """);
      out.write(Block.element("title", "", title).html());
      out.write("\n<style>\n" + resource("page.css") + "</style></head><body>\n");
      List<Block> header =
          List.of(
              Block.element("p", "kind", kind),
              Block.element("h1", "", title),
              Block.element("p", "subtitle", subtitle));
      out.write(Block.wrap("header", "", header).html() + "\n<nav>");
      for (int i = 0; i < headings.size(); i++) {
        out.write("<a href=\"#section-" + (i + 1) + "\">" + headings.get(i) + "</a>");
      }
      out.write(
          "</nav>\n<noscript><p>The figures need JavaScript; the tables do not.</p></noscript><main>\n");
      for (String html : body) {
        out.write(html);
        out.write('\n');
      }
      String credit =
          "Made with Uneri " + Version.number() + ". Times are UTC. Figures are drawn with D3.";
      out.write("</main>" + Block.element("footer", "", credit).html());
      out.write("\n<script>\n/* D3\n" + resource(D3 + "LICENSE") + "*/\n");
      out.write(resource(D3 + "dist/d3.min.js") + "</script>\n<script>\n\"use strict\";\n");
      for (String script : SCRIPTS) {
        out.write(resource(script));
      }
      out.write("drawFigures();\n</script></body></html>\n");
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream stream = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(stream.readAllBytes(), UTF_8);
    }
  }
}
