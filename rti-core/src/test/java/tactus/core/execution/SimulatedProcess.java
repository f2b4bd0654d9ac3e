package tactus.core.execution;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import tactus.librti.engine.DialFailure;
import tactus.librti.engine.FederateSession;
import tactus.librti.engine.SessionState;

/** A federate's process: what librti's threads and sockets do for its engine, step by step. */
final class SimulatedProcess {
  final SimulatedFederate federate;

  /** The executive's end of its session. */
  final SimulatedHost host;

  SimulatedLink link;
  long resumes;

  /** Whether a dial is under way. */
  boolean dialling;

  private final FederateSession session;
  private final Supplier<SimulatedHost> executive;
  private final LongSupplier executiveClock;
  private final Consumer<SimulatedLink> onResumed;

  /** The link that a resume is to replace, which stays open meanwhile. */
  private SimulatedLink replaced;

  private boolean crashed;

  /** When it was last known to be linked, by its own clock. */
  private long linkedNanos;

  SimulatedProcess(
      SimulatedFederate federate,
      Supplier<SimulatedHost> executive,
      LongSupplier executiveClock,
      Consumer<SimulatedLink> onResumed) {
    this.federate = federate;
    this.executive = executive;
    this.executiveClock = executiveClock;
    this.onResumed = onResumed;
    session = federate.engine.session();
    host = executive.get();
    link = host.link;
  }

  boolean isAlive() {
    return !crashed && session.state() != SessionState.ENDED;
  }

  boolean isUsingLink() {
    return session.state().usesLink();
  }

  boolean isLinked() {
    return session.state() == SessionState.LINKED;
  }

  /** Writes up to so many bytes of the engine's output. */
  void write(int most) {
    ByteBuffer output = session.output();
    if (output != null) {
      byte[] bytes = new byte[Math.min(most, output.remaining())];
      output.get(bytes);
      link.send(link.up, ByteBuffer.wrap(bytes));
      session.onWritten(bytes.length, federate.nowNanos);
    }
  }

  void carryUp(int most) {
    carryUp(link, most);
  }

  /** What the engine wrote to the old link may arrive while it tries to resume on a new one. */
  void carryUpReplaced(int most) {
    if (replaced != null) {
      carryUp(replaced, most);
    }
  }

  private void carryUp(SimulatedLink way, int most) {
    way.up.carry(
        most,
        federate.ledger::onReachedExecutive,
        bytes -> {
          SimulatedHost before = way.host;
          before.session.receive(bytes);
          if (way.host != before) {
            resumes++;
            onResumed.accept(way);
          }
        });
  }

  void carryDown(int most) {
    if (session.state().usesLink()) {
      link.down.carry(
          most,
          federate.ledger::onReachedEngine,
          bytes -> session.onBytes(bytes, federate.nowNanos));
      followState();
    }
  }

  void noticeDeadLink() {
    if (link.isDead()) {
      session.onLinkFailed("the link is dead", federate.nowNanos);
      followState();
    }
  }

  /** Gives the engine a tick, if it wants one by now. */
  void tick() {
    if (session.nextTickNanos() <= federate.nowNanos) {
      session.onTick(federate.nowNanos);
      dialling |= session.takeDialRequest();
      followState();
    }
  }

  /** Lets its clock run on to the engine's next tick. */
  void awaitTick() {
    federate.nowNanos = Math.max(federate.nowNanos, session.nextTickNanos());
    tick();
  }

  void finishDial() {
    dialling = false;
    SimulatedLink fresh = executive.get().link;
    if (session.onDialled(federate.nowNanos)) {
      replaced = replaced == null ? link : replaced;
      link = fresh;
    } else {
      cut(fresh, true);
    }
  }

  void failDial(DialFailure failure) {
    dialling = false;
    session.onDialFailed(failure, failure.name(), federate.nowNanos);
  }

  void crash(boolean noticed) {
    crashed = true;
    cutAll(noticed);
  }

  /** Cuts a link. If that is {@code noticed}, the executive sees it close. */
  void cut(SimulatedLink which, boolean noticed) {
    boolean wasOpen = !which.isCut();
    which.cut();
    if (wasOpen && noticed) {
      which.host.closedNanos = executiveClock.getAsLong();
      which.host.session.linkClosed();
    }
  }

  private void cutAll(boolean noticed) {
    cut(link, noticed);
    if (replaced != null) {
      cut(replaced, noticed);
    }
  }

  /** Closes the links that the engine has done with, and checks any decision to give up. */
  private void followState() {
    switch (session.state()) {
      case LINKED -> {
        linkedNanos = federate.nowNanos;
        if (replaced != null) {
          cut(replaced, true);
          replaced = null;
        }
      }
      case UNLINKED -> {
        if (replaced != null) {
          cut(link, true);
        }
      }
      case ENDED -> {
        federate.ledger.require(
            host.ended
                || (session.endReason().contains("could not be resumed")
                    && federate.nowNanos - linkedNanos >= Simulation.TIMERS.closedNanos())
                || federate.nowNanos >= Simulation.TIMERS.silentNanos(),
            "a session that was kept could not be resumed: " + session.endReason());
        cutAll(true);
      }
      default -> {}
    }
  }
}
