package tactus.tools.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tactus.emulator.input.Failures;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.model.Partitioning;
import tactus.emulator.modelfile.ModelFile;
import tactus.handler.hla.ObjectModel;
import tactus.tools.reports.Figures;

/** {@code tactus model check}. */
@Command(
    name = "check",
    description = "Says what is wrong with a model, or what follows from its partitions.",
    footer = {"%nExample:", "  tactus model check examples/models/ground-segment.yaml"})
final class ModelCheckCommand extends Subcommand {

  @Parameters(paramLabel = "FILE", description = "A model (YAML).")
  private Path file = Path.of("");

  @Option(
      names = "--fom",
      description =
          "Prints the object model of its federation instead, as a monitor would need it.")
  private boolean fom;

  @Override
  public Integer call() {
    ModelFile model;
    try {
      model = ModelFile.parse(file, Section.textOf(file, this::complain));
    } catch (InputException e) {
      return fail(e);
    }
    Partitioning layout = model.layout();
    PrintWriter out = command().getOut();
    if (fom) {
      out.print(ObjectModel.document(layout.federates()));
    } else {
      out.println(
          Failures.oneLine(
              "%s is in order: %s components, %s links"
                  .formatted(
                      model.name(),
                      model.network().names().size(),
                      model.network().edges().size())));
      List<List<String>> rows =
          new ArrayList<>(List.of(List.of("partition", "components", "sends to", "lookahead")));
      for (String name : model.partitions().keySet()) {
        rows.add(
            List.of(
                name,
                Integer.toString(layout.membersOf(name).size()),
                String.join(", ", layout.destinationsOf(name)),
                layout
                    .narrowestFrom(name)
                    .map(
                        crossing ->
                            Figures.full(crossing.lookahead())
                                + ", from "
                                + crossing.from()
                                + " to "
                                + crossing.to())
                    .orElse("unlimited")));
      }
      if (rows.size() > 1) {
        Figures.table(rows, 4).forEach(out::println);
      }
    }
    out.flush();
    ModelCommand.warningsOf(model, true).forEach(this::tell);
    return ExitCode.OK;
  }
}
