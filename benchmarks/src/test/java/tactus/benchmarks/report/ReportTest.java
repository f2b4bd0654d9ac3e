package tactus.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tactus.benchmarks.report.Findings.Finding;
import tactus.benchmarks.report.Findings.Verdict;
import tactus.benchmarks.results.Row;
import tactus.benchmarks.results.Setup;
import tactus.benchmarks.run.Case;
import tactus.benchmarks.study.Experiment;
import tactus.benchmarks.study.Trial;
import tactus.emulator.line.Topology;
import tactus.handler.MiddlewareKind;
import tactus.handler.middleware.Counts;

class ReportTest {
  @TempDir Path folder;

  /** The whole suite. Its three runs take 0.9, 1 and 3 times what {@code millis} gives. */
  private static List<Row> suite(ToLongFunction<Case> millis) {
    List<Row> rows = new ArrayList<>();
    for (Experiment experiment : Experiment.values()) {
      for (int level : experiment.levels()) {
        for (Topology topology : Topology.values()) {
          for (MiddlewareKind kind : EnumSet.range(MiddlewareKind.HLA_TAR, MiddlewareKind.CMB)) {
            Case setting = experiment.at(level, topology, kind);
            int run = 0;
            for (int tenths : new int[] {30, 9, 10}) {
              Trial trial = new Trial(Optional.of(experiment), setting, ++run);
              rows.add(
                  new Row(
                      trial, millis.applyAsLong(setting) * tenths / 10, 1, 1, true, Counts.NONE));
            }
          }
        }
      }
    }
    return rows;
  }

  private static long asInTheThesis(Case setting) {
    return setting.middleware().usesRti()
        ? 1000
        : setting.topology() == Topology.PIPELINE ? 800 : 4000;
  }

  private static List<Verdict> verdicts(List<Row> rows) {
    return Findings.of(Sample.of(rows)).stream().map(Finding::verdict).toList();
  }

  @Test
  void theVerdictsFollowTheData() {
    List<Row> thesis = suite(ReportTest::asInTheThesis);
    assertThat(verdicts(thesis)).hasSize(4).containsOnly(Verdict.HELD);
    assertThat(Findings.of(Sample.of(thesis)).get(3).factorCells())
        .containsExactly("", "4.00 ×", "4.00 ×", "4.00 ×");

    ToLongFunction<Case> contrary =
        setting ->
            switch (setting.middleware()) {
              case CMB -> 2000;
              case HLA_TAR -> 1000L * (setting.topology() == Topology.PIPELINE ? 1 : 3);
              default -> 2000L * (setting.topology() == Topology.PIPELINE ? 1 : 3);
            };
    assertThat(verdicts(suite(contrary))).containsOnly(Verdict.NOT_HELD);
  }

  @Test
  void whatWasNotRunIsNotJudged() {
    List<Row> pipeline =
        suite(ReportTest::asInTheThesis).stream()
            .filter(row -> row.trial().setting().topology() == Topology.PIPELINE)
            .toList();

    assertThat(verdicts(pipeline))
        .containsExactly(
            Verdict.NOT_MEASURED, Verdict.NOT_MEASURED, Verdict.HELD, Verdict.NOT_MEASURED);
  }

  @Test
  void theSuiteGivesTwelveChartsInOnePageThatKeepsTextAsText() throws IOException {
    new Setup("--suite thesis", "--rti <script>", "A&B", List.of("<b>one", "two")).write(folder);
    List<Row> rows = suite(ReportTest::asInTheThesis);
    rows.add(new Row(rows.get(0).trial(), 99_999, 1, 1, false, Counts.NONE));

    String page = Files.readString(Report.write(folder, rows));

    assertThat(page.split("<figure>", -1)).hasSize(13);
    assertThat(page.split("class=\"spread\"", -1)).hasSize(193);
    assertThat(page)
        .contains(
            "Cases: 192. Runs: 577, of which 576",
            "Not verified, and left out below: machines 1, pipeline")
        .contains(
            "cmb: median 4,000 ms, from 3,600 to 12,000",
            "<dd>&lt;b&gt;one</dd><dd>two</dd>",
            "A&amp;B")
        .doesNotContain("<script", "99,999", "http", "NaN");
  }

  /** The page as one line of text, with a bar after each cell of a table. */
  private String text(List<Row> rows) throws IOException {
    return Files.readString(Report.write(folder, rows))
        .replace("</td>", "|")
        .replaceAll("<[^>]*>", "")
        .replaceAll("\\s+", " ");
  }

  @Test
  void theTablesGiveTheFactorsAndEachCasesFigures() throws IOException {
    assertThat(text(suite(ReportTest::asInTheThesis)))
        .contains(
            "only a small lead.| held| 0.80 ×||||",
            "with feedback.| held| |4.00 ×|4.00 ×|4.00 ×|",
            "workload|local-feedback|cmb|250|5|10|3|4,000|3,600|12,000|1|1|0|0|0|",
            "Unknown: the folder has no setup.properties.")
        .doesNotContain("remaining charts", "only once", "sealed", "Not verified");
  }

  @Test
  void thePageSaysWhatIsMissingAndHowTheRunsWereMade() throws IOException {
    List<Row> rows =
        suite(ReportTest::asInTheThesis).stream()
            .filter(row -> row.trial().experiment().equals(Optional.of(Experiment.WORKLOAD)))
            .filter(row -> row.trial().run() == 1)
            .toList();

    new Setup("--runs 1", "", "", List.of("one")).write(folder);
    assertThat(text(rows))
        .contains(
            "Some cases were run only once",
            "tactus bench --resume --experiment ratio,lookahead --out DIR",
            "RTI library none",
            "The six federates shared one host. Their processes, and");

    new Setup("--runs 1", "", "Other", List.of("one"), List.of("--hosts", "lab")).write(folder);
    assertThat(text(rows))
        .contains(
            "RTI library Other Latest command tactus bench --runs 1 --hosts lab",
            "What was warm The federates' processes, and");
  }

  @Test
  void theSealedMiddlewareIsShownApartBesideCmb() throws IOException {
    List<Row> rows = new ArrayList<>();
    for (MiddlewareKind kind :
        List.of(MiddlewareKind.HLA_TAR, MiddlewareKind.HLA_SEALED, MiddlewareKind.CMB)) {
      rows.add(
          new Row(
              new Trial(Optional.empty(), new Case(Topology.PIPELINE, kind, 9, 1, 10), 1),
              5,
              1,
              1,
              true,
              Counts.NONE));
    }

    String[] parts =
        Files.readString(Report.write(folder, rows)).split("<h2>With a sealed topology", -1);

    assertThat(parts[0])
        .contains("hla-tar: median", "cmb: median")
        .doesNotContain("hla-sealed: median");
    assertThat(parts[1])
        .contains("hla-sealed: median", "cmb: median")
        .doesNotContain("hla-tar: median");
  }
}
