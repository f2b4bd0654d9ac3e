package tactus.core.session;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tactus.core.execution.Directory;
import tactus.core.trace.SessionTrace;
import tactus.core.trace.Trace;

/** What the sessions of one executive share. Any thread may use it. */
public final class Sessions {
  private final Directory directory;
  private final Timers timers;
  private final Limits limits;
  private final Map<Long, ExecutiveSession> open = new HashMap<>();
  private long inputBytes;
  private @Nullable Trace trace;
  private int traced;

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

  /** Has the sessions that begin from now on written down. */
  public synchronized void traceTo(Trace trace) {
    this.trace = trace;
  }

  synchronized @Nullable SessionTrace newTrace(Supplier<SessionTrace.@Nullable Speaker> speaker) {
    return trace == null ? null : new SessionTrace(trace, ++traced, speaker);
  }

  /** Returns false if there is no room for it. */
  synchronized boolean add(long id, ExecutiveSession session) {
    return open.size() < limits.sessions() && open.putIfAbsent(id, session) == null;
  }

  synchronized void remove(long id, ExecutiveSession session) {
    open.remove(id, session);
  }

  synchronized @Nullable ExecutiveSession find(long id) {
    return open.get(id);
  }

  /**
   * Notes a change in the memory that large messages take, and returns whether it is within the
   * limit.
   */
  public synchronized boolean changeInput(long change) {
    inputBytes += change;
    return change <= 0 || inputBytes <= limits.inputBytes();
  }
}
