package tactus.core.federation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tactus.core.saved.SavedCount;
import tactus.core.saved.SavedStatistics;
import tactus.core.wire.Delivery;

/** What one federate has done and been given, as the MOM reports it. Counting allocates nothing. */
public final class Statistics {
  /** What is counted. A save holds these by name. */
  public enum Event {
    UPDATE_CALL,
    /** Once for each transportation type that a call used. */
    UPDATE_SENT,
    REFLECTION_RECEIVED,
    INTERACTION_SENT,
    INTERACTION_RECEIVED,
    DIRECTED_SENT,
    DIRECTED_RECEIVED,
    INSTANCE_UPDATED,
    INSTANCE_REFLECTED,
    REGISTERED,
    DISCOVERED,
    DELETED,
    REMOVED
  }

  /** Stands for the transportation type or the class of an event that has none. */
  public static final int NONE = 0;

  private static final long NANOS_PER_MILLI = 1_000_000;

  private static final long[][] NO_COUNTS = new long[0][];

  private final FederationContext context;
  private final Map<Event, long[][]> counts = new EnumMap<>(Event.class);

  // Instances that were counted under an earlier view: before a local delete, or a restore.
  private final Set<Integer> updatedEarlier = new TreeSet<>();
  private final Set<Integer> reflectedEarlier = new TreeSet<>();

  private boolean advancing;
  private long sinceNanos;
  private long changedNanos;
  private long grants;
  private long grantedNanos;
  private long advancingNanos;

  Statistics(FederationContext context) {
    this.context = context;
    this.sinceNanos = context.nowNanos();
    this.changedNanos = sinceNanos;
  }

  public void count(Event event) {
    add(event, NONE, NONE, 1);
  }

  public void count(Event event, int transportation, int classHandle) {
    add(event, transportation, classHandle, 1);
  }

  public void sentInteraction(Delivery sent) {
    Event event =
        sent.kind() == Delivery.Kind.DIRECTED ? Event.DIRECTED_SENT : Event.INTERACTION_SENT;
    count(event, sent.transportation(), sent.interactionClass());
  }

  public void updated(View view) {
    count(Event.UPDATE_CALL);
    if (!view.wasUpdated()) {
      view.markUpdated();
      countInstance(Event.INSTANCE_UPDATED, view, updatedEarlier);
    }
  }

  /** Keeps an instance from being counted again if it is rediscovered. */
  public void deletedLocally(View view) {
    if (view.wasUpdated()) {
      updatedEarlier.add(view.instance().handle());
    }
    if (view.wasReflected()) {
      reflectedEarlier.add(view.instance().handle());
    }
  }

  public void setAdvancing(boolean advancing) {
    long now = context.nowNanos();
    if (this.advancing) {
      advancingNanos += now - sinceNanos;
    } else {
      grantedNanos += now - sinceNanos;
    }
    sinceNanos = now;
    if (advancing != this.advancing) {
      changedNanos = now;
      grants += advancing ? 0 : 1;
    }
    this.advancing = advancing;
  }

  /** Returns when it last asked for time or was granted it; before that, when it joined. */
  public long changedNanos() {
    return changedNanos;
  }

  /** Returns how many grants it has had since it joined or was restored. */
  public long grants() {
    return grants;
  }

  /** Returns the wall time spent in the Time Granted state since this was last asked. */
  public long takeGrantedMillis() {
    setAdvancing(advancing);
    long millis = grantedNanos / NANOS_PER_MILLI;
    grantedNanos %= NANOS_PER_MILLI;
    return millis;
  }

  /** Returns the wall time spent in the Time Advancing state since this was last asked. */
  public long takeAdvancingMillis() {
    setAdvancing(advancing);
    long millis = advancingNanos / NANOS_PER_MILLI;
    advancingNanos %= NANOS_PER_MILLI;
    return millis;
  }

  /** Leaves out of both states the wall time since the last change of state. */
  public void restartClock() {
    sinceNanos = context.nowNanos();
  }

  public long total(Event event) {
    return Stream.of(table(event)).flatMapToLong(LongStream::of).sum();
  }

  /** Returns the counts that are not zero, by class. */
  public Map<Integer, Long> byClass(Event event, int transportation) {
    long[][] table = table(event);
    Map<Integer, Long> found = new TreeMap<>();
    for (int i = 0; transportation < table.length && i < table[transportation].length; i++) {
      if (table[transportation][i] > 0) {
        found.put(i, table[transportation][i]);
      }
    }
    return found;
  }

  /** Counts a message that was delivered, by the class that it was sent or registered as. */
  void received(Delivery sent, @Nullable View view) {
    switch (sent.kind()) {
      case INTERACTION ->
          count(Event.INTERACTION_RECEIVED, sent.transportation(), sent.interactionClass());
      case DIRECTED ->
          count(Event.DIRECTED_RECEIVED, sent.transportation(), sent.interactionClass());
      case REFLECTION -> reflected(requireNonNull(view), sent.transportation());
      case REMOVAL -> count(Event.REMOVED);
    }
  }

  SavedStatistics save(Collection<View> views) {
    setAdvancing(advancing);
    SavedStatistics.Builder saved =
        SavedStatistics.newBuilder()
            .setGrantedNanos(grantedNanos)
            .setAdvancingNanos(advancingNanos)
            .addAllUpdatedInstances(updatedEarlier)
            .addAllReflectedInstances(reflectedEarlier);
    for (View view : views) {
      if (view.wasUpdated()) {
        saved.addUpdatedInstances(view.instance().handle());
      }
      if (view.wasReflected()) {
        saved.addReflectedInstances(view.instance().handle());
      }
    }
    for (Event event : counts.keySet()) {
      for (int transportation = 0; transportation < table(event).length; transportation++) {
        for (var entry : byClass(event, transportation).entrySet()) {
          saved
              .addCountsBuilder()
              .setEvent(event.name())
              .setTransportation(transportation)
              .setClassHandle(entry.getKey())
              .setCount(entry.getValue());
        }
      }
    }
    return saved.build();
  }

  void restore(SavedStatistics saved, boolean isAdvancing) {
    for (SavedCount each : saved.getCountsList()) {
      add(
          Event.valueOf(each.getEvent()),
          each.getTransportation(),
          each.getClassHandle(),
          each.getCount());
    }
    updatedEarlier.addAll(saved.getUpdatedInstancesList());
    reflectedEarlier.addAll(saved.getReflectedInstancesList());
    grantedNanos = saved.getGrantedNanos();
    advancingNanos = saved.getAdvancingNanos();
    advancing = isAdvancing;
  }

  private void reflected(View view, int transportation) {
    count(Event.REFLECTION_RECEIVED, transportation, view.instance().registeredClass());
    if (!view.wasReflected()) {
      view.markReflected();
      countInstance(Event.INSTANCE_REFLECTED, view, reflectedEarlier);
    }
  }

  private void countInstance(Event event, View view, Set<Integer> earlier) {
    if (earlier.isEmpty() || !earlier.remove(view.instance().handle())) {
      count(event, NONE, view.instance().registeredClass());
    }
  }

  /** Returns an event's counts by transportation type and class. */
  private long[][] table(Event event) {
    long[][] table = counts.get(event);
    return table == null ? NO_COUNTS : table;
  }

  public void add(Event event, int transportation, int classHandle, long count) {
    long[][] table = table(event);
    if (transportation >= table.length) {
      int known = table.length;
      table = Arrays.copyOf(table, transportation + 1);
      Arrays.fill(table, known, table.length, new long[0]);
      counts.put(event, table);
    }
    if (classHandle >= table[transportation].length) {
      table[transportation] = Arrays.copyOf(table[transportation], classHandle + 1);
    }
    table[transportation][classHandle] += count;
  }
}
