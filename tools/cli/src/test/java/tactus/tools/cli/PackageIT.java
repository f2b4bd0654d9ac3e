package tactus.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tactus.tools.cli.TactusProcess.Outcome;
import tactus.tools.launcher.agent.Build;
import tactus.tools.testing.Slow;

/** The package, unpacked under a path with spaces and run through a link. */
class PackageIT {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";
  private static final String NAME = "tactus-" + Build.version();
  private static final Path ARCHIVES = TactusProcess.ROOT.resolve("benchmarks/target");

  @TempDir static Path folder;
  private static Path home;
  private static Path link;

  @BeforeAll
  static void unpack() throws Exception {
    Path place = Files.createDirectory(folder.resolve("my $programs"));
    Machine.run(
        "tar", "xzf", ARCHIVES.resolve(NAME + ".tar.gz").toString(), "-C", place.toString());
    home = place.resolve(NAME);
    link =
        Files.createSymbolicLink(
            folder.resolve("tactus"), folder.relativize(home.resolve("bin/tactus")));
  }

  private static TactusProcess run(Path program, String rti, String args) throws IOException {
    return new TactusProcess(List.of(), program, home, Map.of("TACTUS_RTI", rti), args);
  }

  @Test
  void theZipHasTheSameFiles() throws IOException {
    try (ZipFile zip = new ZipFile(ARCHIVES.resolve(NAME + ".zip").toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .allMatch(name -> Files.exists(home.resolveSibling(name)))
          .containsAll(
              Stream.of(
                      "bin/tactus",
                      "bin/tactus.cmd",
                      "librti.jar",
                      "docs/tutorial.md",
                      "examples/server/tactus.service")
                  .map(name -> NAME + "/" + name)
                  .toList());
    }
  }

  @Test
  @Slow
  void itRunsTheBenchmark() throws Exception {
    try (TactusProcess bench =
        run(
            link,
            "",
            "bench --entities 10 --machines 2 --topology pipeline --middleware hla-ner")) {
      Outcome outcome = bench.outcome();
      assertThat(outcome.status()).as("%s", outcome).isZero();
      assertThat(outcome.out().get(1)).containsPattern(" 210 +60 +true");
    }
  }

  @Test
  void itsCompletionOffersAnOption() throws Exception {
    assertThat(
            Machine.run(
                "bash",
                "-c",
                "source <(\"$0\" completion); COMP_WORDS=(tactus exec --conf); COMP_LINE='tactus exec --conf'; COMP_CWORD=2;"
                    + " _complete_tactus; echo $COMPREPLY",
                link.toString()))
        .endsWith("--config\n");
  }

  @Test
  @Slow
  void theTutorialStallsAndGoesOnAsItsPageSays() throws Exception {
    String page = Files.readString(home.resolve("docs/tutorial.md"));
    try (TactusProcess exec = run(link, "", "exec --port 0 --overdue 1")) {
      String rti = exec.awaitAddress();
      try (TactusProcess ship =
              run(JAVA, rti, QUICK_START + " -cp librti.jar examples/Ship.java 5");
          TactusProcess radar =
              run(JAVA, rti, QUICK_START + " -cp librti.jar examples/Radar.java")) {
        exec.awaitError(
            "'Harbour' is stalled: Radar wants 10; Ship holds it at 7 (time 5 + lookahead 2) and has asked for nothing in ");
        try (TactusProcess status = run(link, rti, "status")) {
          // Rates, and the length of the wait, depend on the moment.
          assertThat(status.outcome().out().stream().skip(2))
              .hasSize(5)
              .allSatisfy(
                  line ->
                      assertThat(page.replaceAll(" +", " "))
                          .contains(
                              line.replaceFirst("( +[\\d.]+){3}$|\\d+ s$", "")
                                  .replaceAll(" +", " ")));
        }
        ship.pressEnter();
        assertThat(ship.outcome().out()).endsWith("arrived");
        Outcome seen = radar.outcome();
        assertThat(seen.status()).isZero();
        assertThat(page).contains("```text\n" + String.join("\n", seen.out()) + "\n```");
      }
    }
  }
}
