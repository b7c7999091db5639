package uneri.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the shell completion script. */
@Command(
    name = CompletionCommand.NAME,
    description = "Print a completion script for bash or zsh.",
    footer = {"%nExample:", "  source <(uneri completion)"})
final class CompletionCommand implements Runnable {
  static final String NAME = "completion";

  @Spec CommandSpec spec;

  @Override
  public void run() {
    spec.commandLine().getOut().print(AutoComplete.bash("uneri", spec.root().commandLine()));
  }
}
