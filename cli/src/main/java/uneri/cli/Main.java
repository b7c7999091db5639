package uneri.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. */
@Command(
    name = "uneri",
    mixinStandardHelpOptions = true,
    description = "Hindcasts a typhoon's waves from its best track and derives design waves.",
    subcommands = {})
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Main()).execute(arguments));
  }
}
