package tactus.tools.predictor.federation;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import tactus.core.federation.Federate;
import tactus.core.federation.Recipient;
import tactus.core.logicaltime.AdvanceMode;
import tactus.core.wire.Advance;
import tactus.core.wire.Callback;
import tactus.core.wire.Delivery;
import tactus.core.wire.Edition;
import tactus.core.wire.Frames;
import tactus.core.wire.Send;
import tactus.tools.predictor.machine.Work;
import tactus.tools.predictor.scenario.Costs;
import tactus.tools.predictor.scenario.Site;

/**
 * A simulated federate's librti, and both ends of its connection. Each call runs {@code then} when
 * it would return.
 */
final class Ambassador implements Recipient {
  /** What the sockets' buffers take before a write blocks. */
  private static final double BUFFER_BYTES = 4 << 20;

  private static final double RETRY_MILLIS = 1;
  private static final double PLAIN_BYTES = 48;

  /** The federate's own code. */
  interface Listener {
    /** Whether its level of subscription lets a message through. */
    boolean wants(Note note);

    void onMessage(Delivery message, Note note);

    void onGrant(Callback.Grant grant);
  }

  private final World world;
  private final Hub hub;
  private final Party party;
  private final Listener listener;
  private final boolean waits;
  private final Tally tally;
  private final UniformRandomProvider random;
  private final Channel outward;
  private final Channel inward;
  private final Federate federate;
  private List<Parcel> gathered = new ArrayList<>();
  private List<Parcel> output = new ArrayList<>();
  private double outputCost;
  private Ambassador slowedFor = this;

  /** Joins at once. If it {@code waits}, it is a plain client. */
  Ambassador(World world, Hub hub, Party party, Listener listener, boolean waits, Tally tally) {
    this.world = world;
    this.hub = hub;
    this.party = party;
    this.listener = listener;
    this.waits = waits;
    this.tally = tally;
    random = world.stream("calls " + party.name());
    outward = world.channel(party, world.executive());
    inward = world.channel(world.executive(), party);
    outward.afterEachRead(() -> hub.writeAll(this));
    federate = hub.core().join(party.name(), this);
  }

  Party party() {
    return party;
  }

  Federate federate() {
    return federate;
  }

  Channel inward() {
    return inward;
  }

  void send(Send send, boolean bestEffort, Runnable then) {
    Site site = world.scenario().site();
    double bytes = Note.of(send.tag()).bytes(hub.sizeOf(send::write), site.headers());
    Costs.Call call =
        world.costs().call(send.kind() == Send.Kind.UPDATE ? Costs.UPDATE : Costs.INTERACTION);
    Runnable serve = () -> hub.core().serve(federate, send);
    tally.onSent();
    if (!bestEffort || site.bestEffort() == Site.BestEffort.STREAM) {
      make(call, bytes, serve, waits, then);
      return;
    }
    party
        .strand()
        .spend(
            world.writing(bytes).plus(new Work(0, world.cost(call.federate(), bytes), 0)),
            () -> {
              if (site.bestEffort() == Site.BestEffort.MULTICAST) {
                hub.multicast(this, serve, bytes);
              } else {
                hub.sendDatagram(
                    party,
                    world.executive(),
                    outward,
                    new Parcel(bytes, world.cost(call.executive(), bytes), serve));
              }
              Exchanges.play(world, party, call.exchanges(), random, then);
            });
  }

  /** Its grant comes to the listener. */
  void advance(AdvanceMode mode, double time) {
    Advance advance = new Advance(mode, Double.doubleToLongBits(time));
    make(
        world.costs().call(Costs.ADVANCE),
        Frames.HEADER_SIZE + hub.sizeOf(advance::write),
        () -> hub.core().serve(federate, advance),
        waits,
        () -> flush(() -> {}));
  }

  /** A call that waits for the executive, where {@code serve} is run. */
  void call(String type, Runnable serve, Runnable then) {
    make(world.costs().call(type), PLAIN_BYTES, serve, true, then);
  }

  /** A call of the user's own cost model, which is its costs and exchanges and no more. */
  void callOwn(String type, Runnable then) {
    Costs.Call call = world.costs().call(type);
    party
        .strand()
        .spend(
            new Work(0, world.cost(call.federate(), 0), 0),
            () ->
                flush(
                    () -> {
                      world
                          .executive()
                          .strand()
                          .spend(new Work(0, world.cost(call.executive(), 0), 0), () -> {});
                      Exchanges.play(world, party, call.exchanges(), random, then);
                    }));
  }

  /** Any exchanges come first, so that an advance's are over before its grant can come. */
  private void make(
      Costs.Call call, double bytes, Runnable serve, boolean answered, Runnable then) {
    party
        .strand()
        .spend(
            new Work(0, world.cost(call.federate(), bytes), 0),
            () ->
                Exchanges.play(
                    world,
                    party,
                    call.exchanges(),
                    random,
                    () -> {
                      gathered.add(
                          new Parcel(
                              bytes,
                              world.cost(call.executive(), bytes),
                              !answered
                                  ? serve
                                  : () -> {
                                    serve.run();
                                    hub.answer(this, new Parcel(PLAIN_BYTES, 0, then), 0);
                                  }));
                      if (answered) {
                        flush(() -> {});
                      } else {
                        then.run();
                      }
                    }));
  }

  /** Writes what has been gathered, once there is room. */
  void flush(Runnable then) {
    if (gathered.isEmpty()) {
      then.run();
    } else if (outward.backlog() > BUFFER_BYTES || (slowedFor != this && slowedFor.isCongested())) {
      world.clock().after(RETRY_MILLIS, () -> flush(then));
    } else {
      List<Parcel> batch = gathered;
      gathered = new ArrayList<>();
      party
          .strand()
          .spend(
              world.writing(Channel.bytesOf(batch)),
              () -> {
                outward.write(batch);
                then.run();
              });
    }
  }

  void slowFor(Ambassador receiver) {
    slowedFor = receiver;
  }

  boolean wants(Delivery message) {
    return listener.wants(Note.of(message.tag()));
  }

  Parcel parcelOf(Callback callback, double bytes) {
    return new Parcel(
        bytes,
        world.cost(
            world
                .costs()
                .call(callback instanceof Callback.Grant ? Costs.GRANT : Costs.DELIVERY)
                .federate(),
            bytes),
        () -> {
          if (callback instanceof Callback.Grant grant) {
            tally.onGrant();
            listener.onGrant(grant);
          } else if (callback instanceof Delivery message) {
            Note note = Note.of(message.tag());
            tally.onReceived(world.clock().now() - note.sentAt());
            listener.onMessage(message, note);
          }
        });
  }

  /** Returns whether it is the first since the last write. */
  boolean addOutput(Parcel parcel, double cost) {
    output.add(parcel);
    outputCost += cost;
    return output.size() == 1;
  }

  void writeOutput(Runnable then) {
    List<Parcel> batch = output;
    output = new ArrayList<>();
    world
        .executive()
        .strand()
        .spendNext(
            world.writing(Channel.bytesOf(batch)).plus(new Work(0, outputCost, 0)),
            () -> {
              inward.write(batch);
              then.run();
            });
    outputCost = 0;
  }

  @Override
  public Edition edition() {
    return Edition.EVOLVED;
  }

  @Override
  public boolean hasFastPath() {
    return !waits;
  }

  @Override
  public void send(Callback callback) {
    hub.onCallback(this, callback);
  }

  @Override
  public boolean isCongested() {
    return inward.backlog() > BUFFER_BYTES;
  }

  @Override
  public String host() {
    return world.scenario().site().plant().element(party.host()).name();
  }

  @Override
  public void become(Federate restored) {
    throw new IllegalStateException("a scenario restores nothing");
  }

  @Override
  public void dismiss(String reason) {
    throw new IllegalStateException(reason);
  }
}
