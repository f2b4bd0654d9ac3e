package tactus.tools.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import tactus.emulator.input.Failures;
import tactus.emulator.model.Mistakes;
import tactus.emulator.model.Partitioning;
import tactus.emulator.modelfile.ModelFile;

/** {@code tactus model}. */
@Command(
    name = "model",
    description = "Runs your own queueing model, whole or split across hosts.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {ModelRunCommand.class, ModelCheckCommand.class},
    footer = {
      "%nExamples:",
      "  tactus model check examples/models/2-bounded-buffer.yaml",
      "  tactus model run examples/models/2-bounded-buffer.yaml --out results"
    })
final class ModelCommand extends Subcommand {

  @Override
  public Integer call() {
    throw wrongUse("say 'run' or 'check'");
  }

  /** What is allowed, but may not be what the modeller wants. */
  static List<String> warningsOf(ModelFile model, boolean split) {
    List<String> warnings = new ArrayList<>();
    Mistakes.unreached(model.network())
        .forEach(name -> warnings.add("Warning: no link leads to " + name));
    Partitioning layout = model.layout();
    for (String partition : split ? layout.partitions() : List.<String>of()) {
      layout
          .narrowestFrom(partition)
          .filter(crossing -> crossing.lookahead() == 0)
          .ifPresent(
              crossing ->
                  warnings.add(
                      "Warning: the cut from %s to %s has no lookahead, so the split run will be slow: each event may need a time grant"
                          .formatted(crossing.from(), crossing.to())));
    }
    return warnings.stream().map(Failures::oneLine).toList();
  }
}
