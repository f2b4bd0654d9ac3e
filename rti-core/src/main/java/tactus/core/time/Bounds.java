package tactus.core.time;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.TimeState;
import tactus.core.federation.Federate;
import tactus.core.logicaltime.Bound;

/** Keeps every federate's greatest available logical time, and knows who may have become ready. */
interface Bounds {
  /** Follows a change of these federates' times, requests or queues. */
  void update(List<Federate> touched);

  /** Returns the limit on what can still be sent to a federate; null if nothing can. */
  @Nullable Bound galt(Federate federate);

  /** Returns the GALT, or any lower bound that already rules {@code timestamp} out. */
  default @Nullable Bound galtBeyond(Federate federate, long timestamp) {
    return galt(federate);
  }

  /** Marks the position of each federate that may be due something. It may mark others too. */
  void markCandidates(BitSet positions);

  /** Returns a federate's bound supposing that no other message comes; null if it has none. */
  static @Nullable Bound known(Federate federate) {
    TimeState time = federate.time();
    return time.isRegulating() ? time.bound(federate.inbox().earliest()) : null;
  }

  static @Nullable Bound least(@Nullable Bound one, @Nullable Bound other) {
    return one == null ? other : other == null ? one : one.min(other);
  }
}
