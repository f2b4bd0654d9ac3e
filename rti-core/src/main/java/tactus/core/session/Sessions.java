package tactus.core.session;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tactus.core.execution.Directory;

/** What the sessions of one executive share. Any thread may use it. */
public final class Sessions {
  private final Directory directory;
  private final Timers timers;
  private final Limits limits;
  private final Map<Long, ExecutiveSession> open = new HashMap<>();
  private long inputBytes;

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

  Directory directory() {
    return directory;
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
