package tactus.tools.predictor.federation;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import tactus.librti.engine.FederateSession;
import tactus.tools.predictor.network.Clock;
import tactus.tools.predictor.scenario.Costs;
import tactus.tools.predictor.scenario.Site;

/**
 * Writes what a federate's session has due to its simulated connection, and keeps the timer at
 * which the session's gathered messages fall due.
 */
final class SessionWriter {
  /** How often a blocked write looks for room. */
  private static final double RETRY_MILLIS = 1;

  /** The simulation's clock is a double, so a timer may fire this much short of its time. */
  private static final long ROUNDING_NANOS = 16;

  private final Replication replication;
  private final FederateSession session;
  private final ExecutiveConnection connection;
  private final EngineClock clock;
  private final boolean sendsDatagrams;

  /** Those that wait for the write in hand. It is empty unless there is one. */
  private List<Runnable> waiting = new ArrayList<>();

  private long timerNanos = FederateSession.NEVER;

  /** A {@code plain} client sends no datagram, as it would wait for ever if one were lost. */
  SessionWriter(
      Replication replication,
      FederateSession session,
      ExecutiveConnection connection,
      EngineClock clock,
      boolean plain) {
    this.replication = replication;
    this.session = session;
    this.connection = connection;
    this.clock = clock;
    sendsDatagrams = !plain && replication.scenario().site().bestEffort() != Site.BestEffort.STREAM;
  }

  /** Whether best-effort messages go outside the connection. */
  boolean sendsDatagrams() {
    return sendsDatagrams;
  }

  /** Has the executive serve what is due, in no time. This is for setting up. */
  void writeAtOnce() {
    ByteBuffer due = session.output();
    if (due != null) {
      // The executive's answer is an input to the session, which may then reuse its buffer.
      ByteBuffer copy = ByteBuffer.allocate(due.remaining()).put(due).flip();
      session.onWritten(copy.remaining(), clock.nanos());
      connection.serve(copy);
    }
  }

  /** Call after any input to the engine. Runs {@code then} once nothing more is due. */
  void write(Runnable then) {
    keepTimer();
    if (!session.isOutputDue() && !session.isStalled()) {
      then.run();
      return;
    }
    waiting.add(then);
    if (waiting.size() == 1) {
      writeDue();
    }
  }

  private void writeDue() {
    ByteBuffer due = session.output();
    if (due == null) {
      List<Runnable> done = waiting;
      waiting = new ArrayList<>();
      done.forEach(Runnable::run);
      return;
    }
    int count = due.remaining();
    Queue<ProtocolMessage> datagrams = new ArrayDeque<>();
    List<ProtocolMessage> streamed = new ArrayList<>();
    for (ProtocolMessage message : replication.splitter().split(due)) {
      if (sendsDatagrams && message.isBestEffort()) {
        datagrams.add(message);
      } else if (!message.isHeartbeat()) {
        streamed.add(message);
      }
    }
    Runnable onWritten =
        () -> {
          session.onWritten(count, clock.nanos());
          keepTimer();
          writeDue();
        };
    sendEach(datagrams, streamed.isEmpty() ? onWritten : () -> stream(streamed, onWritten));
  }

  private void sendEach(Queue<ProtocolMessage> datagrams, Runnable then) {
    ProtocolMessage next = datagrams.poll();
    if (next == null) {
      then.run();
      return;
    }
    clock.spendNext(
        replication.writing(next.networkBytes()),
        () -> {
          connection.sendDatagramFromFederate(next);
          sendEach(datagrams, then);
        });
  }

  private void stream(List<ProtocolMessage> messages, Runnable then) {
    if (!connection.hasRoom()) {
      replication.clock().after(RETRY_MILLIS, () -> stream(messages, then));
      return;
    }
    double bytes = 0;
    for (ProtocolMessage message : messages) {
      bytes += message.networkBytes();
    }
    clock.spendNext(
        replication.writing(bytes),
        () -> {
          connection.writeToExecutive(messages);
          then.run();
        });
  }

  /** librti's timer has a thread of its own, so it fires later by the time to wake that. */
  private void keepTimer() {
    long dueNanos = session.nextFlushNanos();
    if (dueNanos == FederateSession.NEVER) {
      return;
    }
    double millisLeft =
        (double) (dueNanos - clock.nanos()) / Clock.NANOS_PER_MILLI
            + replication.costs().of(Costs.WAKE);
    if (millisLeft < 0) {
      // A burst of calls has run past it.
      session.onFlushTick(clock.nanos());
      keepTimer();
    } else if (dueNanos != timerNanos) {
      timerNanos = dueNanos;
      replication.clock().after(millisLeft, () -> onTimer(dueNanos));
    }
  }

  private void onTimer(long dueNanos) {
    if (dueNanos != timerNanos) {
      return;
    }
    timerNanos = FederateSession.NEVER;
    // A call or a write that is in hand will look at the timer when it is done.
    if (!clock.isStopped()) {
      session.onFlushTick(clock.nanos() + ROUNDING_NANOS);
      write(() -> {});
    }
  }
}
