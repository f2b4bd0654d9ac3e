package tactus.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tactus.tools.cli.TactusProcess.Outcome;
import tactus.tools.testing.Needs;
import tactus.tools.testing.Slow;

/** {@code tactus model}, with a process for each partition. */
@Slow
class ModelIT {
  private static final Path EXAMPLES = TactusProcess.ROOT.resolve("examples");

  @TempDir Path folder;

  private Outcome model(int status, String args) throws Exception {
    try (TactusProcess process =
        new TactusProcess(folder, Map.of("TACTUS_CLASSPATH", "classes"), "model " + args)) {
      Outcome outcome = process.outcome();
      assertThat(outcome.status()).as("%s", outcome).isEqualTo(status);
      return outcome;
    }
  }

  @Test
  void aUsersComponentGivesTheSameFilesSplitFromYamlAndWholeFromJava() throws Exception {
    Path sources = EXAMPLES.resolve("component");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-d",
                    folder.resolve("classes").toString(),
                    sources.resolve("example/Batcher.java").toString(),
                    sources.resolve("example/Ferry.java").toString()))
        .isZero();
    assertThat(model(0, "run " + sources.resolve("ferry.yaml") + " --seed 9 --out split").err())
        .contains("Running Mainland, Island as federates");
    model(0, "run " + sources.resolve("ferry-in-java.yaml") + " --seed 9 --local --out whole");
    for (String name : List.of("trace.csv", "statistics.csv", "replications.csv", "report.html")) {
      assertThat(folder.resolve("split").resolve(name))
          .hasSameBinaryContentAs(folder.resolve("whole").resolve(name));
    }
    assertThat(Files.readAllLines(folder.resolve("split/trace.csv")))
        .filteredOn(row -> row.contains(",Ashore,exit,"))
        .hasSize(100);
  }

  @Test
  void aPackageInPythonTakesPartThroughTheWrapper() throws Exception {
    try (TactusProcess oven = startOven()) {
      Files.writeString(
          folder.resolve("bakery.yaml"),
          Files.readString(EXAMPLES.resolve("package/bakery.yaml"))
              .replace("address: 15170", "address: " + oven.awaitAddress()));
      model(0, "run bakery.yaml --out out");
      assertThat(oven.outcome().status()).isZero();
    }
    List<String> rows = Files.readAllLines(folder.resolve("out/trace.csv"));
    assertThat(rows)
        .filteredOn(row -> row.contains(",exit,"))
        .hasSize(20)
        .allMatch(
            row -> row.matches(".*(Dark.*flour=rye|Light.*flour=(wheat|spelt)) grams=(450|900),1"));
  }

  @Test
  void aRunThatEndsByTimeEndsItsPackageInGoodOrder() throws Exception {
    try (TactusProcess oven = startOven()) {
      Files.writeString(
          folder.resolve("m.yaml"),
          """
        components:
          In: {type: source, every: 1, attributes: {a2: 500}, to: Oven}
          Oven: {type: package, address: "%s", to: Sorting}
          Sorting: {type: sink}
        run: {until: 9}
        """
              .formatted(oven.awaitAddress()));
      model(0, "run m.yaml --out out");
      assertThat(oven.outcome().status()).isZero();
    }
    assertThat(Files.readAllLines(folder.resolve("out/trace.csv")))
        .filteredOn(row -> row.contains(",exit,"))
        .containsExactly(
            "1,5,Sorting,exit,In-1,In,0,0,4,a2=450,1", "1,9,Sorting,exit,In-2,In,0,0,7,a2=450,1");
  }

  @Test
  void aFailureNamesItsComponentAndKeepsTheEarlierResults() throws Exception {
    Files.writeString(
        folder.resolve("m.yaml"),
        """
        components:
          In: {type: source, every: {exponential: 1}, count: 2, to: Work}
          Work: {type: centre, service: {attribute: size}, to: Out}
          Out: {type: sink}
        partitions: {Near: [In], Far: [Work, Out]}
        """);
    Path earlier =
        Files.writeString(
            Files.createDirectory(folder.resolve("out")).resolve("trace.csv"), "earlier");
    Outcome outcome = model(1, "run m.yaml --out out");
    assertThat(outcome.err().get(0))
        .startsWith("Warning: the cut from In to Work has no lookahead");
    assertThat(outcome.lastError())
        .contains("partition Far failed", "Work, at time", "In-1 has no attribute 'size'");
    assertThat(earlier).hasContent("earlier");
    assertThat(earlier.getParent().toFile().list()).hasSize(1);
  }

  private static TactusProcess startOven() throws Exception {
    Needs.require(Machine.find("python3").isPresent(), "Python 3");
    return new TactusProcess(
        List.of(),
        Machine.find("python3").orElseThrow(),
        EXAMPLES.resolve("package"),
        Map.of(),
        "oven.py 0");
  }
}
