package tactus.core.multicast;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import tactus.core.federation.Federate;
import tactus.core.grouping.Assignment;

/** A stream that the executive has seen, with its measured rate and its place in the plan. */
final class Flow {
  final int number;
  final Federate sender;
  final StreamKey key;
  long countSinceLook;

  /** Per second, smoothed. */
  double rate;

  int group = Assignment.UNICAST;

  /** As last worked out. */
  @Nullable Audience audience;

  Flow(int number, Federate sender, StreamKey key) {
    this.number = number;
    this.sender = sender;
    this.key = key;
  }

  Set<Federate> receivers() {
    return audience == null ? Set.of() : audience.filters().keySet();
  }
}
