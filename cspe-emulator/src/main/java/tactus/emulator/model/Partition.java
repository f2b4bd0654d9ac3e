package tactus.emulator.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import tactus.emulator.engine.Executive;
import tactus.emulator.engine.Model;
import tactus.emulator.engine.SequentialRun;
import tactus.emulator.trace.Row;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Instants;
import tactus.emulator.transfer.Times;
import tactus.emulator.transfer.Transfer;

/**
 * The components of one federate, in one replication. An unsplit model is a single partition.
 *
 * <p>A message between components takes at least one step of {@link Instants}, even within a
 * partition, and arrivals at the same instant are ordered by their senders' names. So each
 * component sees the same sequence however the model is partitioned.
 */
public final class Partition implements Model {
  private final Partitioning layout;
  private final String name;
  private final int replication;
  private final Consumer<Row> trace;
  private final Map<String, RunningComponent> components = new LinkedHashMap<>();
  private final List<Row> latest = new ArrayList<>();
  private final double lookahead;
  private Executive executive = new Executive();
  private Consumer<Transfer> outlet = transfer -> {};
  private double lastInstant = Times.NEVER;
  private double arrivedAt = -1;
  private long counted;

  /**
   * Makes a partition that gives its rows to {@code trace} in {@link Row#ORDER}. It holds back
   * those of the latest instant, so call {@link #finish} after the run.
   */
  public Partition(Partitioning layout, String name, int replication, Consumer<Row> trace) {
    this.layout = layout;
    this.name = name;
    this.replication = replication;
    this.trace = trace;
    lookahead = layout.lookaheadOf(name);
  }

  /** Runs one replication of a network in this thread. */
  public static void runWhole(Network network, Plan plan, int replication, Consumer<Row> trace) {
    Partition whole =
        new Partition(Partitioning.whole(network, plan, "_whole"), "_whole", replication, trace);
    SequentialRun.run(List.of(whole));
    whole.finish();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public double lookahead() {
    return lookahead;
  }

  @Override
  public Consumer<Entity> start(Executive executive, Consumer<Transfer> outlet) {
    this.executive = executive;
    this.outlet = outlet;
    for (String component : layout.membersOf(name)) {
      components.put(
          component,
          new RunningComponent(
              this,
              layout.network(),
              component,
              Streams.of(layout.plan().seed(), replication, component)));
    }
    components.values().forEach(RunningComponent::start);
    // Other partitions stamp an entity one float before its instant. So all the arrivals of an
    // instant are on the event list, and can be ordered, before the first of them runs.
    return entity -> deliver(Math.nextUp(executive.now()), Envelope.unpack(entity));
  }

  /** Passes on the rows that it has held back to put them in order. */
  public void finish() {
    latest.sort(Row.ORDER);
    latest.forEach(trace);
    latest.clear();
  }

  double instant() {
    return executive.now();
  }

  /**
   * The instant for a row of the trace. Rows that follow an arrival get the next float, so that an
   * entity's departure sorts before its arrival, whatever the components are called.
   */
  double rowInstant() {
    return arrivedAt == instant() ? Math.nextUp(instant()) : instant();
  }

  void schedule(double instant, Runnable event) {
    if (isDue(instant)) {
      executive.schedule(instant, unlessStopped(event));
    }
  }

  void attempt(Runnable activity) {
    executive.attempt(activity);
  }

  void post(double instant, Envelope envelope) {
    String place = layout.placeOf(envelope.to());
    if (place.equals(name)) {
      deliver(instant, envelope);
    } else if (isDue(instant)) {
      outlet.accept(
          new Transfer(
              layout.isForeign(place) ? instant : Math.nextDown(instant),
              envelope.pack(name, place)));
    }
  }

  private void deliver(double instant, Envelope envelope) {
    if (envelope.input().equals(Envelope.STOP)) {
      lastInstant = Math.min(lastInstant, instant);
    } else if (isDue(instant)) {
      executive.scheduleArrival(
          instant,
          envelope.from(),
          unlessStopped(
              () -> {
                arrivedAt = instant;
                requireNonNull(components.get(envelope.to())).receive(envelope);
              }));
    }
  }

  private boolean isDue(double instant) {
    boolean due = instant <= lastInstant && Instants.timeOf(instant) <= layout.plan().until();
    if (due && instant > Instants.LAST) {
      throw new IllegalArgumentException(
          "the model's time would pass its limit of " + Times.format(Instants.LAST));
    }
    return due;
  }

  private Runnable unlessStopped(Runnable event) {
    return () -> {
      if (executive.now() <= lastInstant) {
        event.run();
      }
    };
  }

  void record(Row row) {
    if (!latest.isEmpty() && latest.get(0).instant() != row.instant()) {
      finish();
    }
    latest.add(row);
    if (layout.plan().counts(row) && ++counted == layout.plan().count()) {
      stop(row);
    }
  }

  /**
   * Ends the run at this row, and tells the other partitions. They may have run past it already;
   * {@code Replication} drops their later rows when the traces are merged.
   */
  private void stop(Row row) {
    lastInstant = instant();
    Envelope stop =
        new Envelope(
            row.component(), "", Envelope.STOP, 0, Entity.created(Envelope.STOP, Envelope.STOP));
    layout.partitions().stream()
        .filter(other -> !other.equals(name))
        .forEach(
            other ->
                outlet.accept(
                    new Transfer(
                        Instants.stepAfter(row.instant() + lookahead), stop.pack(name, other))));
  }
}
