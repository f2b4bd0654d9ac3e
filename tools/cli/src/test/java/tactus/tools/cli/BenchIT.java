package tactus.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import tactus.emulator.control.Addresses;
import tactus.exec.server.RtiExec;
import tactus.tools.cli.TactusProcess.Outcome;
import tactus.tools.launcher.process.Launcher;
import tactus.tools.launcher.process.LocalLauncher;
import tactus.tools.testing.Slow;

@Slow
class BenchIT {
  private static final List<String> TOPOLOGIES =
      List.of("pipeline", "local-feedback", "client-server", "fully-interconnected");

  @TempDir Path folder;

  private Outcome tactus(String args) throws Exception {
    try (TactusProcess tactus = new TactusProcess(folder, args)) {
      return tactus.outcome();
    }
  }

  /** The rows of a results file, with the wall time and the counts checked and taken out. */
  private List<String> rows(String directory) throws IOException {
    return Files.readAllLines(folder.resolve(directory).resolve("results.csv")).stream()
        .skip(1)
        .map(
            row ->
                row.replaceFirst("^((?:[^,]*,){6})[1-9]\\d*,((?:[^,]*,){3})(?:\\d+,){3}", "$1$2"))
        .toList();
  }

  private static List<String> expected(String setting, int runs, String... answers) {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < answers.length; i++) {
      for (String middleware : List.of("hla-tar", "hla-ner", "cmb")) {
        for (int run = 1; run <= runs; run++) {
          rows.add(
              "%s,%s,%s,%s,%s,true,none,1"
                  .formatted(TOPOLOGIES.get(i), middleware, setting, run, answers[i]));
        }
      }
    }
    return rows;
  }

  @Test
  void withNoOptionsItGivesTheAnswersForAThousandEntities() throws Exception {
    Outcome outcome = tactus("bench");

    assertThat(outcome.status()).as("%s", outcome).isZero();
    assertThat(rows("results"))
        .isEqualTo(
            expected("1000,5,10", 1, "10290,6000", "15270,8500", "50140,12500", "20040,12000"));
    assertThat(outcome.out()).hasSize(13);
    assertThat(outcome.out().get(1))
        .matches("pipeline +hla-tar +1000 +5 +10 +1 +\\d+ +10290 +6000 +true +\\d+ +0 +\\d+ +none");
    assertThat(outcome.err()).anyMatch(line -> line.startsWith("[12/12] fully-interconnected"));
    assertThat(outcome.err()).anyMatch(line -> line.matches("\\[1/12].*; about \\d+ (s|min) left"));
    assertThat(outcome.out().get(3)).matches("pipeline +cmb .* true +0 +[1-9]\\d* +\\d+ +none");
    assertThat(folder.resolve("results/report.html"))
        .content(UTF_8)
        .contains("Runs: 12, of which all", "<dd>Tactus ");
  }

  @Test
  void givesTheAnswersForTenEntitiesAtAnotherLookahead() throws Exception {
    Outcome outcome = tactus("bench --entities 10 --machines 2 --lookahead 7.5 --runs 2 --out o");

    assertThat(outcome.status()).as("%s", outcome).isZero();
    assertThat(rows("o"))
        .isEqualTo(expected("10,2,7.5", 2, "210,60", "260,85", "550,125", "210,120"));
  }

  @Test
  void theOtherMethodsRunOnAnRtiThatTheUserNames() throws Exception {
    Path library = Files.createDirectory(folder.resolve("lib"));
    Files.copy(
        TactusProcess.ROOT.resolve("librti-java/target/librti.jar"), library.resolve("rti.jar"));
    try (RtiExec exec = RtiExec.start(Addresses.loopback(0))) {
      Outcome outcome =
          tactus(
              "bench --entities 10 --machines 2 --topology client-server"
                  + " --middleware hla-ecpr,hla-pr,hla-ia,hla-ee --rti-classpath lib/* --rti "
                  + Addresses.format(exec.address()));

      assertThat(outcome.status()).as("%s", outcome).isZero();
      assertThat(outcome.err()).contains("Started six federates");
      assertThat(rows("results")).hasSize(4).allMatch(row -> row.endsWith(",550,125,true,none,1"));
    }
    assertThat(tactus("bench --resume").lastError())
        .contains("was begun with --rti-classpath lib/*");
  }

  @Test
  void anInterruptedExperimentIsResumed() throws Exception {
    Path results = folder.resolve("results/results.csv");
    try (TactusProcess first =
        new TactusProcess(
            folder, "bench --experiment workload --topology pipeline --middleware cmb")) {
      first.awaitError("[4/18] entities 10, pipeline, cmb, run 1");
      first.handle().destroyForcibly();
      first.outcome();
    }
    List<String> kept = Files.readAllLines(results).subList(0, 5);
    Files.writeString(results, String.join("\n", kept) + "\npipeline,cmb,10,5,1");

    Outcome outcome = tactus("bench --resume");

    assertThat(outcome.status()).as("%s", outcome).isZero();
    assertThat(outcome.err()).contains("Resuming: 4 of 18 runs are done");
    assertThat(Files.readAllLines(results)).startsWith(kept.toArray(String[]::new));
    assertThat(rows("results"))
        .hasSize(18)
        .doesNotHaveDuplicates()
        .endsWith("pipeline,cmb,1000,5,10,3,10290,6000,true,workload,1");

    Path report = folder.resolve("results/report.html");
    String drawn = Files.readString(report);
    Files.delete(report);
    assertThat(tactus("report results").status()).isZero();
    assertThat(report).content(UTF_8).isEqualTo(drawn);
  }

  @Test
  void wrongUseStartsAndWritesNothing() throws Exception {
    Outcome outcome = tactus("bench --lookahead 11");

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.lastError()).startsWith("tactus bench: lookahead 11 is too large");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void tellsItsVersion() throws Exception {
    assertThat(tactus("--version").out()).singleElement().asString().matches("Tactus \\d+\\.\\d.*");
  }

  @Test
  void aFederateThatRunsAnotherModelFailsTheCommand() throws IOException {
    Launcher local = new LocalLauncher(WorkerMain.class, List.of());
    Launcher misinformingC =
        (role, listener) -> {
          Launcher.Worker worker = local.start(role, listener);
          return new Launcher.Worker() {
            @Override
            public void send(String line) {
              worker.send(role.equals("federate C") ? line.replace(" 10 2 10", " 10 1 10") : line);
            }

            @Override
            public void stop() {
              worker.stop();
            }
          };
        };
    StringWriter err = new StringWriter();

    int status =
        new CommandLine(new BenchCommand(classPath -> misinformingC))
            .setOut(new PrintWriter(new StringWriter()))
            .setErr(new PrintWriter(err))
            .execute("--entities=10", "--machines=2", "--out=" + folder);

    assertThat(status).isEqualTo(1);
    assertThat(err.toString())
        .contains(
            "pipeline, hla-tar, run 1: verification failed: row 1 of federate C's trace is"
                + " 'C,A-1,work,1,40,40,50,D,false'");
    assertThat(rows(".")).containsExactly("pipeline,hla-tar,10,2,10,1,200,60,false,none,1");
  }
}
