package tactus.emulator.statistics;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import tactus.emulator.trace.Event;
import tactus.emulator.trace.Row;

/** Sums up the rows of one component in one replication. */
final class ComponentStatistics {
  private static final int MOST_CLASSES = 100;
  private static final Map<Event, Measure> TIMED =
      new EnumMap<>(
          Map.of(
              Event.START,
              Measure.WAITING_TIME,
              Event.LEAVE,
              Measure.TIME_AT_COMPONENT,
              Event.EXIT,
              Measure.TIME_IN_SYSTEM,
              Event.REPAIRED,
              Measure.DOWN_TIME));

  private final double warmUp;
  private final Map<Event, Map<String, DoubleSummaryStatistics>> elapsed =
      new EnumMap<>(Event.class);
  private final Curve queue = new Curve();
  private double time;
  private int waiting;
  private int busy;
  private double waitingArea;
  private double busyArea;

  ComponentStatistics(double warmUp) {
    this.warmUp = warmUp;
  }

  void add(Row row) {
    passTo(row.time());
    waiting = row.waiting();
    busy = row.busy();
    Map<String, DoubleSummaryStatistics> byClass =
        elapsed.computeIfAbsent(row.event(), unused -> new TreeMap<>());
    if (time >= warmUp) {
      byClass.computeIfAbsent("", unused -> new DoubleSummaryStatistics()).accept(row.elapsed());
      if (TIMED.containsKey(row.event())
          && !row.type().isEmpty()
          && (byClass.size() <= MOST_CLASSES || byClass.containsKey(row.type()))) {
        byClass
            .computeIfAbsent(row.type(), unused -> new DoubleSummaryStatistics())
            .accept(row.elapsed());
      }
    }
  }

  void passTo(double now) {
    double counted = Math.max(0, now - Math.max(time, warmUp));
    waitingArea += waiting * counted;
    busyArea += busy * counted;
    queue.add(time, now, waiting);
    time = now;
  }

  Curve queue() {
    return queue;
  }

  /** The entities that it holds now. */
  int held() {
    return waiting + busy;
  }

  /**
   * Adds the component's figures. A rate or level of 0 is added too: leaving it out would raise the
   * mean over the replications.
   */
  void report(String name, int servers, Map<Measure.Key, Double> figures) {
    double span = time - warmUp;
    BiConsumer<Measure, Double> put =
        (measure, value) -> {
          if (Double.isFinite(value)) {
            figures.put(new Measure.Key(name, measure, ""), value);
          }
        };
    long passed = count(Event.CREATE) + count(Event.LEAVE) + count(Event.EXIT);
    long taken =
        elapsed.containsKey(Event.ARRIVE)
            ? count(Event.ARRIVE)
            : Math.max(passed, count(Event.CHANGE));
    put.accept(Measure.THROUGHPUT, (double) passed / span);
    put.accept(Measure.UTILISATION, busyArea / span / servers);
    put.accept(Measure.BUSY, busyArea / span);
    put.accept(Measure.QUEUE_LENGTH, waitingArea / span);
    put.accept(
        Measure.REFUSED, (double) count(Event.REFUSE) / (double) (count(Event.REFUSE) + taken));
    put.accept(Measure.FAILURES, (double) count(Event.FAIL) / span);
    TIMED.forEach(
        (event, measure) ->
            elapsed
                .getOrDefault(event, Map.of())
                .forEach(
                    (type, all) ->
                        figures.put(new Measure.Key(name, measure, type), all.getAverage())));
  }

  private long count(Event event) {
    return elapsed
        .getOrDefault(event, Map.of())
        .getOrDefault("", new DoubleSummaryStatistics())
        .getCount();
  }
}
