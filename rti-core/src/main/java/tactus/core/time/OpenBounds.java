package tactus.core.time;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.TimeState;
import tactus.core.federation.Federate;
import tactus.core.logicaltime.AdvanceMode;
import tactus.core.logicaltime.Bound;
import tactus.core.wire.Advance;

/**
 * The bounds of the standard, where every regulating federate bounds every other.
 *
 * <p>A federate that waits for its next message is bounded by what the others may send it, and they
 * by it. That is a shortest-path problem, but every regulating federate can reach every other in
 * one step, so it has a closed form. Take each bound as if no further message came: the least of
 * them cannot be lowered by any other, and it is the GALT of all but the federate that holds it.
 */
final class OpenBounds implements Bounds {
  private final List<Federate> federates;
  private final BoundTree known;

  /** For each federate that waits, the least GALT that brings it a message or its grant. */
  private final BoundTree awaited;

  OpenBounds(List<Federate> federates) {
    this.federates = federates;
    known = new BoundTree(federates.size());
    awaited = new BoundTree(federates.size());
    update(federates);
  }

  @Override
  public void update(List<Federate> touched) {
    for (int i = 0; i < touched.size(); i++) {
      Federate federate = touched.get(i);
      known.set(federate.position(), Bounds.known(federate));
      awaited.set(federate.position(), awaitedBy(federate));
    }
  }

  private static @Nullable Bound awaitedBy(Federate federate) {
    TimeState time = federate.time();
    Advance advance = time.advance();
    if (advance == null) {
      return time.constraint() == TimeState.Status.PENDING ? Bound.after(time.time() - 1) : null;
    } else if (!time.isConstrained() || advance.mode() == AdvanceMode.FLUSH_QUEUE) {
      return Bound.INITIAL;
    }
    long earliest = federate.inbox().earliest();
    AdvanceMode mode = advance.mode();
    long target = mode.stopsAtMessage() ? Math.min(advance.time(), earliest) : advance.time();
    return Bound.after(Math.min(mode.closesGrantedTime() ? target : target - 1, earliest));
  }

  @Override
  public @Nullable Bound galt(Federate federate) {
    Bound least = known.least();
    Bound galt = known.leastExcept(federate.position());
    if (least == null || galt == null || galt.compareTo(least) == 0) {
      return galt;
    }
    for (int i = 0; i < federates.size(); i++) {
      Federate other = federates.get(i);
      if (other != federate && other.time().isRegulating()) {
        galt = galt.min(other.time().bound(other.inbox().earliest(), least));
      }
    }
    return galt;
  }

  @Override
  public @Nullable Bound galtBeyond(Federate federate, long timestamp) {
    Bound least = known.least();
    return least == null || !least.admits(timestamp) ? least : galt(federate);
  }

  @Override
  public void markCandidates(BitSet positions) {
    Bound least = known.least();
    awaited.markUpTo(least, positions);
    if (least != null) {
      positions.set(known.positionOfLeast());
    }
  }
}
