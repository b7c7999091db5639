package uneri.cli.calculator;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import uneri.cli.Invocation;

/** The JSON that a calculator printed. */
record Answer(JsonObject json) {
  /** Runs a command line, in which each {} stands for the next file. */
  static Invocation run(String line, Path... files) {
    Iterator<Path> next = List.of(files).iterator();
    return Invocation.of(
        Arrays.stream(line.strip().split("\\s+"))
            .map(word -> word.equals("{}") ? next.next() : word)
            .toArray());
  }

  static Answer of(String line, Path... files) {
    Invocation invocation = run(line + " --json", files);
    assertThat(invocation.exit()).as(invocation.err()).isZero();
    return new Answer(JsonParser.parseString(invocation.out()).getAsJsonObject());
  }

  double number(String key) {
    return json.get(key).getAsDouble();
  }

  String text(String key) {
    return json.get(key).getAsString();
  }

  JsonArray list(String key) {
    return json.getAsJsonArray(key);
  }

  Answer row(String key, int index) {
    return new Answer(list(key).get(index).getAsJsonObject());
  }

  String warnings() {
    return list("warnings").toString();
  }
}
