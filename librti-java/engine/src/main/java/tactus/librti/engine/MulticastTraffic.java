package tactus.librti.engine;

import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.CallbackResponse;
import tactus.core.fedpro.MulticastPlan;
import tactus.core.fedpro.MulticastReport;
import tactus.core.multicast.Participant;
import tactus.core.wire.Checked;
import tactus.core.wire.Delivery;
import tactus.core.wire.Frames;
import tactus.core.wire.Send;

/** The side of an engine that faces the host's multicast sockets. */
public final class MulticastTraffic {
  /** About what the objects of a message take, beside its bytes. */
  private static final int PARSED_OVERHEAD_BYTES = 200;

  /** No sender can be slowed, so past this backlog a message is dropped. */
  private static final long BACKLOG_BYTES = ClientEngine.BACKLOG_BYTES / 2;

  private final Participant participant = new Participant();
  private final FederateSession session;
  private final CallbackQueue callbacks;
  private Participant.@Nullable Wire wire;
  private boolean planned;

  MulticastTraffic(FederateSession session, CallbackQueue callbacks) {
    this.session = session;
    this.callbacks = callbacks;
  }

  /** Returns whether a plan has come, and the host has yet to {@link #attach} its sockets. */
  public boolean needsSockets() {
    return planned && wire == null;
  }

  /** From now on the host calls {@link #onBeat} every {@link Participant#BEAT_MILLIS}. */
  public void attach(Participant.Wire sockets) {
    wire = sockets;
  }

  /** Returns the groups to join and to send to. */
  public MulticastPlan plan() {
    return participant.plan();
  }

  /**
   * Takes a datagram, which anyone may have sent, and returns whether it became a callback.
   *
   * @param readLink gives the session what has arrived, in case the datagram has overtaken its plan
   */
  public boolean onDatagram(byte[] datagram, Runnable readLink) {
    Delivery message = participant.receive(datagram, readLink);
    if (message != null
        && callbacks.bytes() < BACKLOG_BYTES
        && session.state() != SessionState.CLOSING
        && session.state() != SessionState.ENDED) {
      callbacks.add(Frames.NONE, message, datagram.length + PARSED_OVERHEAD_BYTES);
      return true;
    }
    return false;
  }

  /** Sends probes to the groups, and tells the executive which have been heard. */
  public void onBeat(long nowNanos) {
    MulticastReport report = wire == null ? null : participant.beat(wire);
    if (report != null) {
      session.respond(
          Frames.NONE,
          CallbackResponse.newBuilder().setMulticastReport(report).build().toByteArray(),
          nowNanos);
    }
  }

  void follow(MulticastPlan plan) {
    participant.follow(plan);
    planned |= plan.getFederate() != 0;
  }

  /** Returns how a send in receive order is to go to the executive, or null if it need not. */
  @Nullable Checked send(Send send) {
    return wire == null ? Checked.UNORDERED : participant.send(send, wire);
  }
}
