package tactus.benchmarks.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import tactus.benchmarks.results.Row;
import tactus.benchmarks.run.Case;
import tactus.emulator.input.Failures;

/** Tells the user how the benchmark is getting on, in whole lines that also suit a log. */
final class Progress {
  private static final long QUIET_NANOS = Duration.ofSeconds(3).toNanos();

  private final PrintWriter err;
  private final int total;
  private int started;
  private String current = "";
  private long toldNanos;

  Progress(PrintWriter err, int total) {
    this.err = err;
    this.total = total;
  }

  void onEarlierResults(Path keptAs) {
    tell("Kept the earlier results as " + keptAs);
  }

  void onStarted(String executive) {
    tell("Started an executive on " + executive + " and six federates");
  }

  void onWarmUp() {
    current = "warm-up";
    tell("Warming up with a run that is not recorded");
  }

  void onRun(Case setting, int run) {
    started++;
    current = setting.topology() + ", " + setting.middleware() + ", run " + run;
    toldNanos = System.nanoTime();
  }

  void onShareDone(double share) {
    if (System.nanoTime() - toldNanos >= QUIET_NANOS) {
      tellOfRun((int) (share * 100) + "%");
    }
  }

  void onVerified(Row row) {
    tellOfRun(row.wallMillis() + " ms, verified");
    current = "";
  }

  void onDone(Path results) {
    tell("Wrote " + results);
  }

  void onFailure(String reason) {
    tell("tactus bench: " + (current.isEmpty() ? "" : current + ": ") + reason);
  }

  private void tellOfRun(String news) {
    tell("[" + started + "/" + total + "] " + current + ": " + news);
  }

  private void tell(String line) {
    err.println(Failures.oneLine(line));
    err.flush();
    toldNanos = System.nanoTime();
  }
}
