package tactus.benchmarks.study;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import tactus.benchmarks.run.Case;
import tactus.emulator.line.Topology;
import tactus.handler.MiddlewareKind;

/**
 * Estimates how long the remaining runs take. A run costs a fixed time to set up and check, and a
 * time for each of its cycles, which is learnt for each topology and middleware.
 */
public final class TimeLeft {
  private record Kind(Topology topology, MiddlewareKind middleware) {
    Kind(Case setting) {
      this(setting.topology(), setting.middleware());
    }
  }

  private static final class MeasuredRuns {
    double seconds;
    double cycles;

    void add(double moreSeconds, double moreCycles) {
      seconds += moreSeconds;
      cycles += moreCycles;
    }
  }

  private final Queue<Case> pending;
  private final Map<Kind, Double> cyclesLeft = new HashMap<>();
  private final Map<Kind, MeasuredRuns> measuredByKind = new HashMap<>();
  private final MeasuredRuns overall = new MeasuredRuns();
  private double overheadSeconds;
  private int finished;

  /** Takes a case for each run, in their order. */
  public TimeLeft(List<Case> runs) {
    pending = new ArrayDeque<>(runs);
    runs.forEach(setting -> cyclesLeft.merge(new Kind(setting), cycles(setting), Double::sum));
  }

  /**
   * About how many time advances a run takes: those for the busiest line's work, and those for one
   * entity to pass through the other five lines.
   */
  private static double cycles(Case setting) {
    double load =
        switch (setting.topology()) {
          case PIPELINE -> 1;
          case LOCAL_FEEDBACK -> 1.5;
          case CLIENT_SERVER -> 5;
          case FULLY_INTERCONNECTED -> 2;
        };
    double steps = load * setting.entities() + 5.0 * setting.machines();
    return setting.lookahead() == 0
        ? steps
        : steps * Topology.MACHINE.duration() / setting.lookahead();
  }

  /**
   * Records a finished run, which took {@code elapsed} in all, and {@code wall} in its timed part.
   */
  public void onFinished(Duration wall, Duration elapsed) {
    Case setting = pending.remove();
    Kind kind = new Kind(setting);
    cyclesLeft.merge(kind, -cycles(setting), Double::sum);
    measuredByKind
        .computeIfAbsent(kind, unused -> new MeasuredRuns())
        .add(seconds(wall), cycles(setting));
    overall.add(seconds(wall), cycles(setting));
    overheadSeconds += Math.max(0, seconds(elapsed.minus(wall)));
    finished++;
  }

  /** The time for all runs that have not finished; zero if none has, or none is left. */
  public Duration estimate() {
    if (finished == 0 || pending.isEmpty()) {
      return Duration.ZERO;
    }
    double seconds = pending.size() * overheadSeconds / finished;
    for (Map.Entry<Kind, Double> left : cyclesLeft.entrySet()) {
      seconds += left.getValue() * secondsPerCycle(left.getKey());
    }
    return duration(seconds);
  }

  /**
   * The time left when {@code share} of the next run has taken {@code elapsed}; zero if unknown.
   */
  public Duration during(double share, Duration elapsed) {
    if (share <= 0) {
      return estimate();
    }
    Case setting = pending.element();
    double whole = seconds(elapsed) / share;
    if (finished == 0) {
      double cycles = cyclesLeft.values().stream().mapToDouble(Double::doubleValue).sum();
      return duration(whole * cycles / cycles(setting) - seconds(elapsed));
    }
    double expected = cycles(setting) * secondsPerCycle(new Kind(setting));
    return duration(seconds(estimate()) - expected + whole - seconds(elapsed));
  }

  private double secondsPerCycle(Kind kind) {
    MeasuredRuns measured = measuredByKind.getOrDefault(kind, overall);
    return measured.seconds / measured.cycles;
  }

  /** Gives {@code 40 s}, {@code 12 min} or {@code 3 h}. */
  public static String format(Duration left) {
    double seconds = seconds(left);
    if (seconds < 100) {
      return Math.max(1, Math.round(seconds)) + " s";
    }
    return seconds < 3 * 3600
        ? Math.round(seconds / 60) + " min"
        : Math.round(seconds / 3600) + " h";
  }

  private static double seconds(Duration duration) {
    return (double) duration.toMillis() / 1000;
  }

  private static Duration duration(double seconds) {
    return Duration.ofMillis(Math.max(0, Math.round(seconds * 1000)));
  }
}
