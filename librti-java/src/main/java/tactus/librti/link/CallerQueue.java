package tactus.librti.link;

import java.util.concurrent.locks.Condition;
import tactus.librti.engine.ClientEngine;

/**
 * The threads that wait while another's call awaits its reply. They go on in the order in which
 * they came, so one that calls again and again cannot keep callbacks from being delivered. Its
 * methods need the lock of its condition.
 */
final class CallerQueue {
  private final ClientEngine engine;
  private final Condition moved;
  private long entered;
  private long admitted;

  CallerQueue(ClientEngine engine, Condition moved) {
    this.engine = engine;
    this.moved = moved;
  }

  void await() {
    if (engine.isAwaitingReply() || entered != admitted) {
      long place = entered++;
      while (place != admitted || engine.isAwaitingReply()) {
        moved.awaitUninterruptibly();
      }
      admitted++;
      moved.signalAll();
    }
  }

  void onEngineFree() {
    moved.signalAll();
  }
}
