package tactus.emulator.engine;

import java.util.ArrayDeque;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import tactus.emulator.transfer.Times;

/**
 * The three-phase executive: a clock and an event list. Phase A moves the clock to the next event,
 * phase B runs the events bound to that time, and phase C starts the activities that they allow.
 *
 * <p>At equal times internal events come first, in scheduling order, then arrivals by sender name,
 * then in sending order. Each arrival gets a C phase of its own. So a model sees the same sequence
 * whether it has an executive to itself and is handed its arrivals one by one, or shares an
 * executive with its senders.
 *
 * <p>One thread at a time may use it.
 */
public final class Executive {
  /** An arrival has a sender, and an internal event has none. */
  private record Event(double time, @Nullable String sender, long sequence, Runnable action)
      implements Comparable<Event> {
    @Override
    public int compareTo(Event other) {
      int order = Double.compare(time, other.time);
      if (order == 0) {
        order =
            sender != null && other.sender != null
                ? sender.compareTo(other.sender)
                : Boolean.compare(sender != null, other.sender != null);
      }
      return order != 0 ? order : Long.compare(sequence, other.sequence);
    }
  }

  private final Queue<Event> eventList = new PriorityQueue<>();
  private final Queue<Runnable> activities = new ArrayDeque<>();
  private double now;
  private long scheduled;
  private DoubleConsumer watcher = time -> {};

  /** Tells {@code watcher} the time of each internal event that is scheduled from now on. */
  public void watchSchedule(DoubleConsumer watcher) {
    this.watcher = watcher;
  }

  public double now() {
    return now;
  }

  /** The time of the earliest event on the list, or {@link Times#NEVER}. */
  public double nextEventTime() {
    Event next = eventList.peek();
    return next == null ? Times.NEVER : next.time();
  }

  /** Binds an internal event to a time that is not past. */
  public void schedule(double time, Runnable action) {
    add(new Event(time, null, scheduled++, action));
    watcher.accept(time);
  }

  /** Binds an arrival from another model to a time that is not past. */
  public void scheduleArrival(double time, String sender, Runnable action) {
    add(new Event(time, sender, scheduled++, action));
  }

  /**
   * Queues a conditional activity for the next C phase. Models queue the activities whose
   * conditions they have changed, so the C phase need not scan all the others.
   */
  public void attempt(Runnable activity) {
    activities.add(activity);
  }

  /**
   * Runs every event up to and including {@code time}, and leaves the clock there. {@link
   * Times#NEVER} runs until the list is empty, and leaves the clock at the last event.
   */
  public void advanceTo(double time) {
    requireNotPast(time);
    startActivities();
    while (!eventList.isEmpty() && nextEventTime() <= time) {
      runNextEvent();
    }
    if (time != Times.NEVER) {
      now = time;
    }
  }

  /**
   * Runs the earliest event, of which there must be one. The C phase follows unless the B phase has
   * more events to run.
   */
  public void runNextEvent() {
    Event event = eventList.remove();
    now = event.time();
    event.action().run();
    if (event.sender() != null || !isInternalEventDue()) {
      startActivities();
    }
  }

  private boolean isInternalEventDue() {
    Event next = eventList.peek();
    return next != null && next.time() == now && next.sender() == null;
  }

  private void startActivities() {
    while (!activities.isEmpty()) {
      activities.remove().run();
    }
  }

  private void add(Event event) {
    requireNotPast(event.time());
    eventList.add(event);
  }

  private void requireNotPast(double time) {
    if (!(time >= now)) {
      throw new IllegalArgumentException("time " + time + " is before the clock's " + now);
    }
  }
}
