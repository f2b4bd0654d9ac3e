package tactus.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tactus.tools.cli.TactusProcess.Outcome;
import tactus.tools.testing.Slow;

/** That each workload runs to its end and is reported. How fast is no matter for a test. */
@Slow
class SpeedIT {
  @TempDir Path folder;

  private Outcome tactus(String args) throws Exception {
    try (TactusProcess process = new TactusProcess(folder, args)) {
      return process.outcome();
    }
  }

  @Test
  void everyKindOfRoundIsPlayedAndReported() throws Exception {
    Outcome outcome =
        tactus(
            "bench rti --csv --scale 0.01 --workload pingpong,updates,sparse,objects,regions,queue");

    assertThat(outcome.status()).as(outcome.err().toString()).isZero();
    List<List<String>> rows =
        outcome.out().stream().skip(1).map(line -> List.of(line.split(",", -1))).toList();
    assertThat(rows.stream().map(row -> (row.get(0) + " " + row.get(1)).strip()))
        .containsExactly(
            "pingpong",
            "updates",
            "sparse",
            "objects 100",
            "objects 1000",
            "regions 10",
            "regions 100",
            "queue 1000",
            "queue 10000");
    assertThat(rows).allMatch(row -> row.size() == 12 && Double.parseDouble(row.get(2)) > 0);
    assertThat(rows.subList(0, 3))
        .allSatisfy(
            row -> assertThat(row.subList(4, 9).stream().map(Double::valueOf).toList()).isSorted());
  }

  @Test
  void aRunningExecutiveIsMeasuredAndLeftEmpty() throws Exception {
    try (TactusProcess exec = new TactusProcess(folder, "exec --port 0")) {
      Outcome outcome =
          tactus(
              "bench rti --workload soak --minutes 0.001 --scale 0.01 --rti "
                  + exec.awaitAddress());

      assertThat(outcome.status()).as(outcome.err().toString()).isZero();
      assertThat(outcome.out().get(1)).matches("soak +0.0 min +[\\d.]+  steps .*");
      exec.awaitError("destroyed");
    }
  }

  @Test
  void wrongUseIsExplained() throws Exception {
    Outcome outcome = tactus("bench rti --scale 0");

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.lastError()).startsWith("tactus bench rti: --scale must be above 0");
  }
}
