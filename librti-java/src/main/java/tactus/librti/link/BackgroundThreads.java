package tactus.librti.link;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import tactus.librti.engine.ClientEngine;
import tactus.librti.engine.FederateSession;
import tactus.librti.engine.SessionState;

/**
 * The threads that keep a session going while its federate is busy elsewhere. One gives the engine
 * its ticks, one reads what would otherwise back up into the executive, one is started for each
 * dial, and one runs when the JVM exits.
 */
final class BackgroundThreads {
  /** The reader takes over from a federate that has not waited for so long. */
  private static final long STANDBY_NANOS = MILLISECONDS.toNanos(250);

  private final EngineDriver driver;
  private final ClientEngine engine;
  private final FederateSession session;
  private final Dialer dialer;
  private final Thread timer = Daemons.create("tactus-timer", this::keepTime);
  private final Thread reader = Daemons.create("tactus-reader", this::standBy);
  private final Thread exitHook = new Thread(this::finishSending, "tactus-exit");

  BackgroundThreads(EngineDriver driver, Dialer dialer) {
    this.driver = driver;
    this.dialer = dialer;
    engine = driver.engine();
    session = engine.session();
  }

  void start() {
    unlessExiting(() -> Runtime.getRuntime().addShutdownHook(exitHook));
    timer.start();
    reader.start();
  }

  void onTickSooner() {
    LockSupport.unpark(timer);
  }

  /** Output is left that no thread of the federate's is waiting to write. */
  void onStalled() {
    LockSupport.unpark(reader);
  }

  void onEnded() {
    LockSupport.unpark(timer);
    LockSupport.unpark(reader);
    unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(exitHook));
  }

  private void keepTime() {
    while (driver.endReason() == null) {
      long left = driver.nextTickNanos() - driver.now();
      if (left > 0) {
        LockSupport.parkNanos(left);
      } else {
        tick();
      }
    }
  }

  private void tick() {
    driver.lock();
    try {
      session.onTick(driver.now());
      if (driver.writeOrCongest() && !driver.isBeingRead()) {
        onStalled();
      }
      if (session.takeDialRequest()) {
        Daemons.create("tactus-dialer", this::dial).start();
      }
    } finally {
      driver.unlock();
    }
  }

  private void dial() {
    Link fresh;
    try {
      fresh = dialer.open(FederateSession.RESUME_ATTEMPT_NANOS);
    } catch (IOException | RuntimeException e) {
      // Whatever the failure, the session must hear of it, or it would wait for ever.
      driver.lock();
      try {
        driver.links().onDialFailed(e instanceof IOException known ? known : new IOException(e));
      } finally {
        driver.unlock();
      }
      return;
    }
    driver.lock();
    try {
      driver.links().onDialled(fresh);
      driver.runInsisting(() -> session.state() != SessionState.RESUMING, EngineDriver.FOREVER);
      if (session.isStalled()) {
        onStalled();
      }
    } finally {
      driver.unlock();
    }
  }

  private void standBy() {
    for (long seen = 0; driver.endReason() == null; ) {
      LockSupport.parkNanos(STANDBY_NANOS);
      seen = readUnlessWaitedSince(seen);
    }
  }

  /** Returns the count of the federate's waits, once it has waited or nothing more may be read. */
  private long readUnlessWaitedSince(long seen) {
    driver.lock();
    try {
      if (!driver.isBeingRead()) {
        driver.run(
            () -> !session.isStalled() && (driver.waitCount() != seen || engine.isBackedUp()),
            EngineDriver.FOREVER);
      }
      return driver.waitCount();
    } finally {
      driver.unlock();
    }
  }

  /**
   * A send has returned, so it is not to be lost because the program ends right after it. Writing
   * is not enough: a socket that is closed with input unread is reset, which loses what is on its
   * way.
   */
  private void finishSending() {
    driver.lock();
    try {
      session.requestAcknowledgement();
      driver.runInsisting(session::isAllAcknowledged, FederateSession.CLOSE_NANOS);
    } finally {
      driver.unlock();
    }
  }

  private static void unlessExiting(Runnable change) {
    try {
      change.run();
    } catch (IllegalStateException alreadyExiting) {
      // Federates do resign and destroy from shutdown hooks of their own, and that must work.
    }
  }
}
