package uneri.cli;

import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Help.TextTable;
import picocli.CommandLine.Model.CommandSpec;
import uneri.cli.calculator.AbsorberCommand;
import uneri.cli.calculator.ClimateCommand;
import uneri.cli.calculator.DirectionalCommand;
import uneri.cli.calculator.DistributionCommand;
import uneri.cli.calculator.EstimateCommand;
import uneri.cli.calculator.ExtremesCommand;
import uneri.cli.calculator.LinearCommand;
import uneri.cli.calculator.RecordCommand;
import uneri.cli.calculator.ResponseCommand;
import uneri.cli.calculator.SpectrumCommand;
import uneri.cli.calculator.SwellCommand;
import uneri.cli.calculator.SynthesizeCommand;
import uneri.cli.calculator.WavemakerCommand;
import uneri.cli.design.DesignCommand;
import uneri.cli.hindcast.CompareCommand;
import uneri.cli.hindcast.GrowthCommand;
import uneri.cli.hindcast.InitCommand;
import uneri.cli.hindcast.RunCommand;
import uneri.cli.hindcast.ValidateCommand;
import uneri.cli.hindcast.WindCommand;
import uneri.cli.machine.BenchCommand;
import uneri.cli.machine.DevicesCommand;
import uneri.cli.observations.ObservationsCommand;
import uneri.cli.storm.GradientWindCommand;
import uneri.cli.storm.TracksCommand;

/** Every subcommand, in the groups and order of the help. */
final class Commands {
  private static final int NAME_WIDTH = 16;

  private Commands() {}

  private record Group(String heading, List<Class<?>> commands) {}

  private static List<Group> groups() {
    List<Class<?>> hindcasts = new ArrayList<>();
    hindcasts.add(RunCommand.class);
    hindcasts.add(InitCommand.class);
    hindcasts.add(WindCommand.class);
    hindcasts.add(TracksCommand.class);
    hindcasts.add(ObservationsCommand.class);
    hindcasts.add(DesignCommand.class);
    hindcasts.add(ValidateCommand.class);
    hindcasts.add(GrowthCommand.class);
    hindcasts.add(CompareCommand.class);

    List<Class<?>> calculators = new ArrayList<>();
    calculators.add(GradientWindCommand.class);
    calculators.add(EstimateCommand.class);
    calculators.add(SwellCommand.class);
    calculators.add(LinearCommand.class);
    calculators.add(SpectrumCommand.class);
    calculators.add(SynthesizeCommand.class);
    calculators.add(RecordCommand.class);
    calculators.add(DistributionCommand.class);
    calculators.add(DirectionalCommand.class);
    calculators.add(ClimateCommand.class);
    calculators.add(ExtremesCommand.class);
    calculators.add(ResponseCommand.class);
    calculators.add(WavemakerCommand.class);
    calculators.add(AbsorberCommand.class);

    List<Class<?>> setup = new ArrayList<>();
    setup.add(DevicesCommand.class);
    setup.add(BenchCommand.class);
    setup.add(CompletionCommand.class);

    return List.of(
        new Group("Hindcasts", hindcasts),
        new Group("Calculators", calculators),
        new Group("This machine", setup));
  }

  /**
   * Adds the command that the arguments name, and the others by name alone: reflecting on the
   * options of them all would take longer than most commands run.
   */
  static void addTo(CommandLine line, String[] arguments) {
    String wanted = Arrays.stream(arguments).filter(a -> !a.startsWith("-")).findFirst().orElse("");
    boolean all = wanted.equals(CompletionCommand.NAME);
    for (Group group : groups()) {
      for (Class<?> command : group.commands()) {
        String name = command.getAnnotation(Command.class).name();
        line.addSubcommand(name, all || name.equals(wanted) ? command : CommandSpec.create());
      }
    }
    line.getHelpSectionMap().put(SECTION_KEY_COMMAND_LIST, Commands::list);
  }

  private static String list(Help help) {
    int width = help.commandSpec().usageMessage().width();
    StringBuilder text = new StringBuilder();
    for (Group group : groups()) {
      TextTable table =
          TextTable.forColumns(
              help.colorScheme(),
              new Column(NAME_WIDTH, 2, Column.Overflow.SPAN),
              new Column(width - NAME_WIDTH, 0, Column.Overflow.WRAP));
      for (Class<?> type : group.commands()) {
        Command command = type.getAnnotation(Command.class);
        String[] summary = command.header().length > 0 ? command.header() : command.description();
        table.addRowValues(command.name(), summary[0]);
      }
      text.append(String.format("%n%s:%n", group.heading())).append(table);
    }
    return text.toString();
  }
}
