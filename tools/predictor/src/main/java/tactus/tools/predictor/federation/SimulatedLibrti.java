package tactus.tools.predictor.federation;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.QueryLITSRequest;
import tactus.core.fedpro.TimeQueryReturn;
import tactus.core.logicaltime.AdvanceMode;
import tactus.core.wire.Advance;
import tactus.core.wire.Callback;
import tactus.core.wire.DeliveryReader;
import tactus.core.wire.Frames;
import tactus.core.wire.Reply;
import tactus.core.wire.Send;
import tactus.core.wire.Times;
import tactus.core.wire.WireWriter;
import tactus.librti.engine.ClientEngine;
import tactus.librti.engine.ConnectOptions;
import tactus.librti.engine.CurrentCallback;
import tactus.tools.predictor.machine.Work;
import tactus.tools.predictor.scenario.Costs;

/**
 * A simulated federate's librti: the real {@link ClientEngine}, on a simulated thread. The engine
 * decides what a call sends, when it is written and whether it waits; this class adds the costs.
 *
 * <p>Nothing here blocks. Each call runs {@code then} when it would return, and the federate makes
 * one call at a time.
 */
final class SimulatedLibrti implements ExecutiveConnection.Client {
  private static final long NOT_WAITING = -1;
  private static final CallRequest QUERY_LITS =
      CallRequest.newBuilder().setQueryLITSRequest(QueryLITSRequest.getDefaultInstance()).build();

  /** The federate's own code. */
  interface Federate {
    /** Whether its level of subscription lets a message through. */
    boolean wants(MessageTag message);

    /** Whether it may be given a callback now. */
    boolean takesCallbacks();

    /** Takes a reflection or an interaction. Its {@code timestamp} is NaN if it has none. */
    void onMessage(MessageTag message, double timestamp);

    void onGrant(double time);
  }

  private final Replication replication;
  private final SimulatedExecutive executive;
  private final SimulatedProcess process;
  private final Federate federate;
  private final UniformRandomProvider random;
  private final EngineClock clock;
  private final ClientEngine engine;
  private final SessionWriter writer;
  private final CurrentCallback callback = new CurrentCallback();
  private final WireWriter scratch = new WireWriter(32);

  /** Takes the reply to the call that awaits one. */
  private @Nullable Consumer<Reply> onReply;

  private long waitingSinceNanos = NOT_WAITING;

  /** A {@code plain} client asks for none of the extensions, so each of its calls waits. */
  SimulatedLibrti(
      Replication replication,
      SimulatedExecutive executive,
      SimulatedProcess process,
      Federate federate,
      boolean plain) {
    this.replication = replication;
    this.executive = executive;
    this.process = process;
    this.federate = federate;
    random = replication.stream("calls " + process.name());
    clock = new EngineClock(replication.clock(), process.thread());
    engine = new ClientEngine(ConnectOptions.evolved(!plain), clock.nanos());
    writer =
        new SessionWriter(
            replication,
            engine.session(),
            new ExecutiveConnection(replication, executive, process, this),
            clock,
            plain);
  }

  SimulatedProcess process() {
    return process;
  }

  // Setting up, which takes no time

  void connect() {
    writer.writeAtOnce();
  }

  /** Makes a call that only the executive can answer. Its callbacks are taken, and ignored. */
  Reply callAtOnce(CallRequest request) {
    engine.call(request, false);
    writer.writeAtOnce();
    Reply reply = engine.takeReply();
    onReadEnded();
    return reply;
  }

  // Calls

  void send(Send send, Runnable then) {
    MessageTag tag = MessageTag.decode(send.tag());
    double bytes =
        replication
            .splitter()
            .networkBytes(Frames.HEADER_SIZE + send.size() - send.tag().length, tag);
    charge(
        MessageSplitter.costNameOf(send),
        bytes,
        () -> {
          engine.send(send, clock.nanos());
          if (tag.bestEffort() && writer.sendsDatagrams()) {
            // A datagram is never gathered.
            flush(then);
          } else {
            returnFromFastCall(then);
          }
        });
  }

  void advance(AdvanceMode mode, double time, Runnable then) {
    Advance advance = new Advance(mode, Double.doubleToLongBits(time));
    scratch.clear();
    advance.write(scratch);
    charge(
        Costs.ADVANCE,
        Frames.HEADER_SIZE + scratch.size(),
        () -> {
          engine.advance(advance, clock.nanos());
          returnFromFastCall(then);
        });
  }

  /** Makes any other call. */
  void call(CallRequest request, Consumer<Reply> then) {
    charge(
        MessageSplitter.costNameOf(request.getCallRequestCase().getNumber()),
        Frames.HEADER_SIZE + request.getSerializedSize(),
        () -> {
          Reply local = engine.call(request, false);
          if (local == null) {
            awaitReply(then);
          } else {
            then.accept(local);
          }
        });
  }

  /** Gives {@code then} the least incoming timestamp, which is infinite if there is none. */
  void queryLits(DoubleConsumer then) {
    long hint = engine.takeLitsHint(clock.nanos());
    if (hint == Callback.Grant.UNTOLD) {
      call(QUERY_LITS, reply -> then.accept(boundIn(reply.as(TimeQueryReturn.parser()))));
    } else {
      then.accept(
          hint == Callback.Grant.UNDEFINED
              ? Double.POSITIVE_INFINITY
              : Double.longBitsToDouble(hint));
    }
  }

  private static double boundIn(TimeQueryReturn answer) {
    return answer.getLogicalTimeIsValid()
        ? Double.longBitsToDouble(Times.of(answer.getLogicalTime()))
        : Double.POSITIVE_INFINITY;
  }

  /** Makes a call that the scenario's cost model defines, which has only costs and exchanges. */
  void callUserDefined(String costName, Runnable then) {
    Costs.Call call = replication.costs().call(costName);
    Runnable exchange =
        () -> {
          Work serving = new Work(0, replication.cost(call.executive(), 0), 0);
          replication.executive().thread().spend(serving, () -> {});
          Exchanges.play(replication, process, call.exchanges(), random, then);
        };
    endWait();
    clock.spend(new Work(0, replication.cost(call.federate(), 0), 0), () -> flush(exchange));
  }

  /** Gives the federate the callbacks that have come, and waits for more while it takes them. */
  void evoke() {
    beginWait();
    onReadEnded();
  }

  /** Writes all that the engine has gathered or held, as happens before any wait. */
  void flush(Runnable then) {
    engine.onWaiting();
    writer.write(then);
  }

  /**
   * Spends a call's processor time and plays its exchanges, and only then makes it. So an advance's
   * exchanges are over before its grant can come.
   */
  private void charge(String costName, double bytes, Runnable makeCall) {
    Costs.Call call = replication.costs().call(costName);
    endWait();
    clock.spend(
        new Work(0, replication.cost(call.federate(), bytes), 0),
        () -> Exchanges.play(replication, process, call.exchanges(), random, makeCall));
  }

  private void returnFromFastCall(Runnable then) {
    if (engine.isAwaitingReply()) {
      awaitReply(reply -> then.run());
    } else {
      writer.write(then);
    }
  }

  private void awaitReply(Consumer<Reply> then) {
    onReply = then;
    beginWait();
    flush(() -> {});
  }

  private void beginWait() {
    endWait();
    waitingSinceNanos = clock.nanos();
  }

  /**
   * The engine ages a grant's hints only by the time that the federate spends outside its waits.
   */
  private void endWait() {
    if (waitingSinceNanos != NOT_WAITING) {
      engine.onWaited(clock.nanos() - waitingSinceNanos);
      waitingSinceNanos = NOT_WAITING;
    }
  }

  // What comes from the executive

  @Override
  public boolean wants(MessageTag message) {
    return federate.wants(message);
  }

  @Override
  public void onBytes(ByteBuffer bytes) {
    engine.session().onBytes(bytes, clock.nanos());
  }

  @Override
  public void onReadEnded() {
    if (!executive.isStarted()) {
      giveCallbacks();
      engine.onWaiting();
      writer.writeAtOnce();
      return;
    }
    if (engine.hasReply()) {
      endWait();
      Consumer<Reply> then = requireNonNull(onReply);
      onReply = null;
      then.accept(engine.takeReply());
    }
    if (waitingSinceNanos != NOT_WAITING) {
      // The engine must know how long the wait has been before it takes a grant.
      beginWait();
    }
    giveCallbacks();
    if (waitingSinceNanos != NOT_WAITING) {
      engine.onWaiting();
    }
    writer.write(() -> {});
  }

  private void giveCallbacks() {
    while (!executive.isStarted() || federate.takesCallbacks()) {
      ClientEngine.Taken taken = engine.takeCallback(callback);
      if (taken == ClientEngine.Taken.NOTHING) {
        return;
      }
      if (taken == ClientEngine.Taken.CALLBACK) {
        giveCallback();
      }
      engine.onCallbackReturned(callback, clock.nanos());
    }
  }

  private void giveCallback() {
    Callback other = callback.other();
    if (other == null) {
      DeliveryReader message = callback.delivery();
      federate.onMessage(
          MessageTag.decode(message.tag()),
          message.isTimed() ? Double.longBitsToDouble(message.time()) : Double.NaN);
    } else if (other instanceof Callback.Grant grant) {
      endWait();
      federate.onGrant(Double.longBitsToDouble(grant.time()));
    }
  }
}
