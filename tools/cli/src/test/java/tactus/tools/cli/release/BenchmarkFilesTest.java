package tactus.tools.cli.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tactus.benchmarks.results.ResultsFile;
import tactus.benchmarks.results.ResultsReader;
import tactus.benchmarks.results.Row;
import tactus.benchmarks.results.Setup;
import tactus.benchmarks.run.Case;
import tactus.benchmarks.study.Trial;
import tactus.emulator.line.Topology;
import tactus.handler.MiddlewareKind;
import tactus.handler.middleware.Counts;
import tactus.tools.launcher.agent.Token;
import tactus.tools.launcher.hosts.Host;
import tactus.tools.launcher.hosts.HostsFile;

/** The files of {@code tactus bench} and of its agents. */
class BenchmarkFilesTest {
  private static final Path RESULTS = Release.fixture("benchmark/results.csv");
  private static final List<Row> ROWS =
      List.of(
          row(MiddlewareKind.HLA_NER, 682, new Counts(617, 0, 3795)),
          row(MiddlewareKind.CMB, 439, new Counts(0, 722, 13429)));

  @TempDir Path folder;

  private static Row row(MiddlewareKind middleware, long wallMillis, Counts counts) {
    Case setting = new Case(Topology.LOCAL_FEEDBACK, middleware, 10, 2, 2.5);
    return new Row(new Trial(Optional.empty(), setting, 1), wallMillis, 260, 85, true, counts);
  }

  @Test
  void resultsOpenWhole() throws IOException {
    assertThat(ResultsReader.read(RESULTS, Assertions::fail)).isEqualTo(ROWS);
  }

  @Test
  void resultsAreWrittenWithTheSameCells() throws IOException {
    try (ResultsFile results = ResultsFile.create(folder, earlier -> fail("there was none"))) {
      for (Row row : ROWS) {
        results.append(row);
      }
    }
    Release.assertHolds(
        "results.csv",
        Contents.ofTable(RESULTS, ""),
        Contents.ofTable(folder.resolve("results.csv"), ""));
  }

  @Test
  void theSetupOpensWhole() throws IOException {
    assertThat(Setup.read(Release.fixture("benchmark")))
        .contains(
            new Setup(
                "--topology local-feedback --middleware hla-ner,cmb --entities 10 --machines 2 --lookahead 2.5",
                "",
                "Tactus 0.1.0",
                List.of("vm: AMD EPYC, 2 cores, Linux 6.18.44-fc-v3296, Java 17.0.15")));
  }

  @Test
  void theHostsFilePlacesEveryRoleWhereItDid() throws IOException {
    Host server = new Host("", "server", 0);
    Host lab1 = new Host("", "lab1", 15200);
    Host lab2 = new Host("ann", "lab2", 0);
    Host numbered = new Host("", "fd00::3", 0);

    assertThat(
            HostsFile.read(
                    Release.fixture("benchmark/hosts.txt"),
                    Map.of("A", "A", "B", "B"),
                    "A and B",
                    Assertions::fail)
                .place(List.of("executive", "A", "B", "C", "D", "E")))
        .isEqualTo(
            Map.of("executive", server, "A", lab1, "B", lab1, "C", lab2, "D", numbered, "E", lab2));
  }

  @Test
  void theTokenFileGivesItsSecret() throws IOException {
    Path file = Release.fixture("benchmark/token");

    assertThat(Token.read(file))
        .usingRecursiveComparison()
        .isEqualTo(Token.of("d4d5c7f3df7117243adad42912a4cead", file.toString()))
        .isNotEqualTo(Token.of("04d5c7f3df7117243adad42912a4cead", file.toString()));
  }
}
