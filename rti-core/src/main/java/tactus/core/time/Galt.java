package tactus.core.time;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.federation.Federate;
import tactus.core.logicaltime.Bound;

/**
 * Every federate's greatest available logical time, as the federation stands.
 *
 * <p>A federate that waits for its next message is bounded by what the others may send it, and they
 * by it. That is a shortest-path problem, but every regulating federate can reach every other in
 * one step, so it has a closed form. Take each bound as if no further message came: the least of
 * them cannot be lowered by any other, and it is the GALT of all but the federate that holds it.
 */
final class Galt {
  private final List<Federate> federates;
  private @Nullable Federate holder;
  private @Nullable Bound least;

  Galt(List<Federate> federates) {
    this.federates = federates;
    for (int i = 0; i < federates.size(); i++) {
      Federate federate = federates.get(i);
      if (federate.time().isRegulating()) {
        Bound bound = federate.time().bound(federate.inbox().earliest());
        if (least == null || bound.compareTo(least) < 0) {
          least = bound;
          holder = federate;
        }
      }
    }
  }

  /** Returns the limit on what can still be sent to a federate; null if no other is regulating. */
  @Nullable Bound of(Federate federate) {
    if (federate != holder || least == null) {
      return least;
    }
    Bound galt = null;
    for (int i = 0; i < federates.size(); i++) {
      Federate other = federates.get(i);
      if (other != federate && other.time().isRegulating()) {
        Bound bound = other.time().bound(other.inbox().earliest(), least);
        galt = galt == null ? bound : galt.min(bound);
      }
    }
    return galt;
  }
}
