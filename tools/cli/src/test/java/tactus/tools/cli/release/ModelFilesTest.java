package tactus.tools.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tactus.emulator.input.InputException;
import tactus.emulator.modelfile.ModelFile;
import tactus.emulator.transfer.Entity;
import tactus.handler.definition.FederateDefinition;

/** Line, federate and model files, and the tables that the release made from them. */
class ModelFilesTest {
  private static final Path MODEL = Release.fixture("model/workshop.yaml");

  @TempDir Path out;

  @Test
  void linesGiveTheSameTrace() throws IOException {
    List<String> totals =
        Invocation.outputOf(
            "emulator",
            "--sequential",
            Release.fixture("lines/press.line.yaml"),
            Release.fixture("lines/paint.line.yaml"),
            Release.fixture("lines/check.line.yaml"),
            "--trace",
            out.resolve("trace.csv"));

    assertThat(totals).containsExactly("passes=14 end_time=66");
    assertSameCells("lines", "trace.csv");
  }

  @Test
  void aFederateDefinitionOpensWhole() throws InputException {
    Path file = Release.fixture("lines/paint.federate.yaml");
    Entity panel = Entity.created("Press-1", "work").with("colour", "red").with("finish", "matt");

    assertThat(FederateDefinition.read(file))
        .isEqualTo(
            new FederateDefinition(
                "Paint",
                "Factory",
                List.of("Press", "Paint", "Check"),
                List.of("Press"),
                List.of("Check")));
    assertThat(FederateDefinition.readWrapper(file).inward(panel).ownAttributes())
        .isEqualTo(Map.of("a1", "2", "finish", "1"));
  }

  @Test
  void aModelGivesTheSameTables() throws IOException {
    Invocation.outputOf("model", "run", MODEL, "--local", "--out", out);

    assertSameCells("model", "trace.csv");
    assertSameCells("model", "statistics.csv", "component", "class", "measure");
    assertSameCells("model", "replications.csv", "replication", "component", "class", "measure");
  }

  /** A monitor that was written for the released object model subscribes by these names. */
  @Test
  void aModelKeepsItsPartitionsAndItsObjectModel() throws InputException {
    assertThat(ModelFile.read(MODEL).partitions().get("Supply"))
        .containsExactly("Gears", "Cases", "Bell");
    assertThat(Invocation.outputOf("model", "check", MODEL, "--fom"))
        .containsSubsequence(Checkout.text(Release.fixture("model/workshop.xml")).lines().toList());
  }

  @Test
  void aChangedCellAndAMovedColumnAreFoundAndANewColumnPasses() throws IOException {
    Facts before = cellsOf("line,time\nPress,8\n");

    assertThat(before.brokenBy(cellsOf("line,time,more\nPress,8,x\n"))).isEmpty();
    assertThat(before.brokenBy(cellsOf("line,more,time\nPress,x,9\n")))
        .map(Object::toString)
        .containsExactly("columns: lost time at 1", "row 1: lost time = 8");
  }

  private Facts cellsOf(String table) throws IOException {
    return Contents.ofTable(Files.writeString(out.resolve("planted.csv"), table), "");
  }

  private void assertSameCells(String folder, String table, String... keyColumns)
      throws IOException {
    Release.assertHolds(
        folder + "/" + table,
        Contents.ofTable(Release.fixture(folder + "/" + table), "", keyColumns),
        Contents.ofTable(out.resolve(table), "", keyColumns));
  }
}
