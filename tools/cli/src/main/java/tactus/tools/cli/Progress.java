package tactus.tools.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import tactus.benchmarks.results.Row;
import tactus.benchmarks.run.Case;
import tactus.benchmarks.study.TimeLeft;
import tactus.benchmarks.study.Trial;
import tactus.emulator.input.Failures;

/** Tells the user how the benchmark is getting on, in whole lines that also suit a log. */
final class Progress {
  private static final long QUIET_NANOS = Duration.ofSeconds(3).toNanos();

  private final PrintWriter err;
  private TimeLeft timeLeft = new TimeLeft(List.of());
  private int total;
  private int started;
  private String current = "";
  private long runStartNanos;
  private long toldNanos;

  Progress(PrintWriter err) {
    this.err = err;
  }

  /** Takes the count of all runs, and those that are still to do. A resumed study has fewer. */
  void onPlan(int planned, List<Trial> pending) {
    total = planned;
    started = planned - pending.size();
    timeLeft = new TimeLeft(pending.stream().map(Trial::setting).toList());
    if (started > 0) {
      tell("Resuming: " + started + " of " + total + " runs are done");
    }
  }

  void onWarmUp(Case setting) {
    current = "warm-up of " + setting.middleware();
    tell("Warming up " + setting.middleware() + " with a run that is not recorded");
  }

  void onRun(Trial trial) {
    started++;
    current = trial.toString();
    runStartNanos = System.nanoTime();
    toldNanos = runStartNanos;
  }

  void onShareDone(double share) {
    if (System.nanoTime() - toldNanos >= QUIET_NANOS) {
      tellOfRun((int) (share * 100) + "%", timeLeft.during(share, elapsed()));
    }
  }

  void onVerified(Row row) {
    timeLeft.onFinished(Duration.ofMillis(row.wallMillis()), elapsed());
    tellOfRun(row.wallMillis() + " ms, verified", timeLeft.estimate());
    current = "";
  }

  void onWarm(String rtiName) {
    current = "";
    if (!rtiName.isEmpty()) {
      tell("The RTI library is " + rtiName);
    }
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - runStartNanos);
  }

  void onFailure(String reason) {
    reason
        .lines()
        .forEach(line -> tell("tactus bench: " + (current.isEmpty() ? "" : current + ": ") + line));
  }

  private void tellOfRun(String news, Duration left) {
    String estimate = left.isZero() ? "" : "; about " + TimeLeft.format(left) + " left";
    tell("[" + started + "/" + total + "] " + current + ": " + news + estimate);
  }

  synchronized void tell(String line) {
    err.println(Failures.oneLine(line));
    err.flush();
    toldNanos = System.nanoTime();
  }
}
