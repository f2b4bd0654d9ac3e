package tactus.librti.link;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ServiceException;
import tactus.core.wire.Reply;
import tactus.librti.engine.ClientEngine;
import tactus.librti.engine.ConnectOptions;
import tactus.librti.engine.FederateSession;
import tactus.librti.engine.OutOfLine;
import tactus.librti.engine.SessionState;

/**
 * Runs a {@link ClientEngine} on real links and the real clock, for any number of threads.
 *
 * <p>One lock guards the engine and its links, and is never held while a thread waits. A thread
 * writes its own output when it {@linkplain #unlock unlocks}. One that needs something that has not
 * arrived selects on the link and reads it; any others wait for it to share what it finds. {@link
 * BackgroundThreads} do both for a federate that is busy elsewhere.
 */
public final class EngineDriver {
  public static final long FOREVER = Long.MAX_VALUE / 2;

  private static final long STALE_NANOS = MILLISECONDS.toNanos(1);

  private final long originNanos = System.nanoTime();
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();
  private final ClientEngine engine;
  private final FederateSession session;
  private final CallerQueue callers;
  private final SessionLinks links;
  private final BackgroundThreads background;
  private final Runnable writing;
  private final Runnable transferring = this::transfer;

  /** The link that a thread is selecting on, if any, and for which operations. */
  private @Nullable Link selected;

  private int selectedOperations;

  /** How many threads need the link read, however many callbacks wait already. */
  private int insistentReaders;

  private long waitCount;
  private long lastReadNanos;
  private SessionState publishedState = SessionState.OPENING;

  // Copies of the engine's state, for threads that should not have to take the lock.
  private volatile boolean hasCallbacks;
  private volatile @Nullable String endReason;
  private volatile long nextTickNanos = FederateSession.NEVER;

  private EngineDriver(Dialer dialer, Link link, ConnectOptions options) {
    engine = new ClientEngine(options, now());
    session = engine.session();
    callers = new CallerQueue(engine, lock.newCondition());
    links = new SessionLinks(session, link, this::now);
    writing = links::write;
    background = new BackgroundThreads(this, dialer);
  }

  /**
   * Returns a driver whose engine has connected.
   *
   * @throws ServiceException if the executive refuses the connect
   */
  public static EngineDriver connect(Settings settings, ConnectOptions options) throws IOException {
    Dialer dialer = new Dialer(settings);
    EngineDriver driver =
        new EngineDriver(dialer, dialer.open(FederateSession.OPEN_NANOS), options);
    driver.awaitConnected();
    return driver;
  }

  private void awaitConnected() throws IOException {
    lock();
    try {
      background.start();
      awaitUninterruptibly(
          () ->
              session.state() != SessionState.OPENING
                  && session.state() != SessionState.CONNECTING);
      if (session.connectRefusal() != null) {
        throw session.connectRefusal();
      } else if (session.state() == SessionState.ENDED) {
        IOException cut = links.lastFailure();
        throw cut == null ? new IOException(session.endReason()) : new LinkCutException(cut);
      }
    } finally {
      unlock();
    }
  }

  /** Returns the engine's time. */
  public long now() {
    return System.nanoTime() - originNanos;
  }

  /** Returns why the session has ended, or null while it lasts. Needs no lock. */
  public @Nullable String endReason() {
    return endReason;
  }

  /** Needs no lock. */
  public boolean hasCallbacks() {
    return hasCallbacks;
  }

  /** Returns the engine, which may be used only under the lock. */
  public ClientEngine engine() {
    return engine;
  }

  /** Takes the lock, which every method below needs. */
  public void lock() {
    lock.lock();
  }

  /** As {@link #lock}, and waits until the engine can take a call or give a callback. */
  public void lockInTurn() {
    lock.lock();
    callers.await();
  }

  /** Waits for the reply that the engine awaits. An interrupt cannot take the call back. */
  public Reply awaitReply() {
    try {
      awaitUninterruptibly(engine::hasReply);
      return engine.takeReply();
    } finally {
      callers.onEngineFree();
    }
  }

  /** Acts on what the engine has been given, and gives up the lock. */
  public void unlock() {
    try {
      settle();
    } finally {
      lock.unlock();
    }
  }

  /**
   * Reads what came while the federate was busy elsewhere, since it may revoke the mirror that is
   * about to be asked. Among calls that follow each other closely, only a few pay for this.
   *
   * @return the time, which spares the caller reading the clock
   */
  public long catchUp() {
    long now = now();
    if (now - lastReadNanos > STALE_NANOS) {
      lastReadNanos = now;
      if (selected == null) {
        OutOfLine.run(transferring);
      }
    }
    return now;
  }

  /** Writes what is due, and returns whether some of it is left. */
  boolean writeOrCongest() {
    write();
    return session.isCongested();
  }

  /** As {@link #unlock}, and first waits until the link has taken the federate's sends. */
  public void unlockAfterSend() {
    if (session.isGatheringUntil(nextTickNanos)) {
      lock.unlock();
      return;
    }
    try {
      if (writeOrCongest()) {
        uninterruptibly(() -> run(() -> !session.isCongested(), FOREVER));
      }
    } finally {
      unlock();
    }
  }

  /**
   * As {@link #unlock}, after a callback was taken. Within a backlog, that concerns no one else.
   */
  public void unlockAfterCallback() {
    if (selected == null && session.state() == publishedState && engine.hasCallbacks()) {
      lock.unlock();
    } else {
      unlock();
    }
  }

  /**
   * Waits on the federate's behalf until {@code ready}, and returns its last answer. Gives up when
   * the time is out, the thread is interrupted or the session ends, but always reads once.
   */
  public boolean await(BooleanSupplier ready, long timeoutNanos) {
    Wait wait = new Wait(ready, timeoutNanos);
    OutOfLine.run(wait);
    return wait.isReady;
  }

  /** As {@link #await}, with no time limit. An interrupt is kept for later. */
  public void awaitUninterruptibly(BooleanSupplier ready) {
    uninterruptibly(() -> await(ready, FOREVER));
  }

  /** Makes every waiting thread ask its condition again. */
  public void signal() {
    changed.signalAll();
    if (selected != null) {
      selected.selector().wake();
    }
  }

  SessionLinks links() {
    return links;
  }

  /** Needs no lock. */
  long nextTickNanos() {
    return nextTickNanos;
  }

  /** Returns a number that changes whenever the federate waits. */
  long waitCount() {
    return waitCount;
  }

  boolean isBeingRead() {
    return selected != null;
  }

  /** As {@link #run}, and reads however many callbacks wait already. */
  boolean runInsisting(BooleanSupplier ready, long timeoutNanos) {
    insistentReaders++;
    try {
      return run(ready, timeoutNanos);
    } finally {
      insistentReaders--;
    }
  }

  /** Reads and writes until {@code ready}. It ends as {@link #await} does. */
  boolean run(BooleanSupplier ready, long timeoutNanos) {
    settle();
    long deadline = now() + timeoutNanos;
    for (long left = timeoutNanos; !ready.getAsBoolean(); left = deadline - now()) {
      if (session.state() == SessionState.ENDED) {
        return false;
      } else if (left <= 0 || Thread.currentThread().isInterrupted()) {
        transfer();
        return ready.getAsBoolean();
      } else if (selected != null || !session.state().usesLink()) {
        awaitSignal(left);
      } else {
        select(left);
        transfer();
      }
    }
    return true;
  }

  /** Reads and writes what can be, without waiting. */
  void transfer() {
    boolean wasStalled = session.isStalled();
    boolean heard = mayRead() && links.read();
    if (wasStalled) {
      links.write();
    }
    settle();
    if (heard && engine.multicast().needsSockets()) {
      MulticastLink.start(this, engine.multicast());
    }
    if (heard || wasStalled != session.isStalled()) {
      signal();
    }
  }

  private void uninterruptibly(BooleanSupplier wait) {
    boolean interrupted = false;
    do {
      interrupted |= Thread.interrupted();
    } while (!wait.getAsBoolean() && session.state() != SessionState.ENDED);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @SuppressWarnings("WaitNotInLoop") // The loop is in run().
  private void awaitSignal(long timeoutNanos) {
    try {
      changed.awaitNanos(timeoutNanos);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void select(long timeoutNanos) {
    Link link = links.latest();
    int operations = wantedOperations();
    if (link.isReadyFor(operations)) {
      return;
    }
    IOException failure = null;
    selected = link;
    selectedOperations = operations;
    lock.unlock();
    try {
      link.selector().await(operations, timeoutNanos);
    } catch (IOException e) {
      failure = e;
    } finally {
      lock.lock();
      selected = null;
      // Another thread may have to take over the selecting.
      changed.signalAll();
    }
    if (failure != null) {
      links.onFailed(link, failure);
    }
  }

  private boolean mayRead() {
    return insistentReaders > 0 || !engine.isBackedUp();
  }

  private int wantedOperations() {
    return (mayRead() ? SelectionKey.OP_READ : 0)
        | (session.isStalled() ? SelectionKey.OP_WRITE : 0);
  }

  private void write() {
    if (session.isOutputDue()) {
      OutOfLine.run(writing);
    }
  }

  /** Writes, and tells the other threads what has changed. Nearly always, that is nothing. */
  private void settle() {
    write();
    if (hasCallbacks != engine.hasCallbacks()) {
      hasCallbacks = engine.hasCallbacks();
    }
    if (publishedState != session.state()) {
      publishState();
    }
    if (nextTickNanos != session.nextTickNanos()) {
      publishNextTick();
    }
    if (selected != null
        && (selectedOperations != wantedOperations() || selected.isReadyFor(selectedOperations))) {
      selected.selector().wake();
    }
  }

  private void publishState() {
    publishedState = session.state();
    endReason = session.endReason();
    signal();
    links.closeUnused();
    if (publishedState == SessionState.ENDED) {
      background.onEnded();
    }
  }

  private void publishNextTick() {
    boolean sooner = session.nextTickNanos() < nextTickNanos;
    nextTickNanos = session.nextTickNanos();
    if (sooner) {
      background.onTickSooner();
    }
  }

  private final class Wait implements Runnable {
    private final BooleanSupplier ready;
    private final long timeoutNanos;
    private boolean isReady;

    Wait(BooleanSupplier ready, long timeoutNanos) {
      this.ready = ready;
      this.timeoutNanos = timeoutNanos;
    }

    @Override
    public void run() {
      waitCount++;
      engine.onWaiting();
      write();
      long start = now();
      isReady = runInsisting(ready, timeoutNanos);
      lastReadNanos = now();
      engine.onWaited(lastReadNanos - start);
      if (session.isStalled()) {
        background.onStalled();
      }
    }
  }
}
