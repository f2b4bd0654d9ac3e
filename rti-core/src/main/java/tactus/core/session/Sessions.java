package tactus.core.session;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tactus.core.execution.Directory;
import tactus.core.federation.FederationSetup;
import tactus.core.machine.SessionSettings;
import tactus.core.status.FederationStatus;
import tactus.core.trace.Trace;

/** What the sessions of one executive share. Any thread may use it. */
public final class Sessions {
  private final Directory directory;
  private final Timers timers;
  private final Limits limits;
  private final Map<Long, ExecutiveSession> open = new HashMap<>();
  private long inputBytes;
  private @Nullable CoreRunner lobby;
  private volatile @Nullable Trace trace;
  private volatile @Nullable Recorder recorder;

  public Sessions(Directory directory, Timers timers, Limits limits) {
    this.directory = directory;
    this.timers = timers;
    this.limits = limits;
  }

  public Timers timers() {
    return timers;
  }

  public Limits limits() {
    return limits;
  }

  public Directory directory() {
    return directory;
  }

  public synchronized int count() {
    return open.size();
  }

  /** Has the calls and callbacks of the sessions that begin from now on written down. */
  public void traceTo(Trace trace) {
    this.trace = trace;
  }

  /** Has every core's inputs and outputs recorded. To be called before the first session begins. */
  public void recordTo(Recorder recorder) {
    this.recorder = recorder;
  }

  /** Returns a federation's status as of now. To be called on the federation's thread. */
  public FederationStatus statusOf(Directory.Entry federation) {
    return runnerOf(federation).status();
  }

  /**
   * Notes a change in the memory that large messages take, and returns whether it is within the
   * limit.
   */
  public synchronized boolean changeInput(long change) {
    inputBytes += change;
    return change <= 0 || inputBytes <= limits.inputBytes();
  }

  synchronized CoreRunner lobby() {
    if (lobby == null) {
      lobby = new CoreRunner(this, null);
    }
    return lobby;
  }

  CoreRunner runnerOf(Directory.Entry federation) {
    return federation.runner(CoreRunner.class, () -> new CoreRunner(this, federation.fedExec()));
  }

  SessionSettings settings() {
    return new SessionSettings(
        timers.closedNanos(),
        timers.closedOtherNanos(),
        timers.silentNanos(),
        timers.firstMessageNanos(),
        limits.messageBytes(),
        limits.historyBytes(),
        limits.modules());
  }

  Recorder.@Nullable Track newTrack(@Nullable FederationSetup federation) {
    Recorder current = recorder;
    return current == null ? null : current.begin(settings(), federation);
  }

  boolean isTraced() {
    return trace != null;
  }

  void trace(Map<String, Object> event) {
    Trace current = trace;
    if (current != null) {
      current.write(event);
    }
  }

  /** Returns why the session cannot open, or null if it has been added. */
  synchronized @Nullable String add(long id, ExecutiveSession session) {
    return open.size() < limits.sessions() && open.putIfAbsent(id, session) == null
        ? null
        : "the limit of " + limits.sessions() + " connections is reached";
  }

  synchronized void remove(long id, ExecutiveSession session) {
    open.remove(id, session);
  }

  synchronized @Nullable ExecutiveSession find(long id) {
    return open.get(id);
  }
}
