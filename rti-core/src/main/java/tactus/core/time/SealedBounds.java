package tactus.core.time;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.TimeState;
import tactus.core.federation.Federate;
import tactus.core.logicaltime.Bound;
import tactus.core.topology.Topology;
import tactus.core.wire.Advance;

/**
 * The bounds of a sealed topology, where a federate is bounded only by those that have a link to
 * it.
 *
 * <p>A bound depends on others only while its federate waits for its next message. So a change
 * spreads only along links between such federates, and shortest paths are found anew just there.
 */
final class SealedBounds implements Bounds {
  private static final int NOBODY = -1;

  private final List<Federate> federates;
  private final Topology.Graph graph;
  private final @Nullable Bound[] bounds;

  /** Who set each federate's GALT when that was last asked. No other sender can raise it. */
  private final int[] holders;

  private final BitSet candidates = new BitSet();

  // The working space of one update.
  private final int[] affected;
  private final BitSet isAffected = new BitSet();
  private final BitSet lowered = new BitSet();

  SealedBounds(List<Federate> federates, Topology.Graph graph) {
    this.federates = federates;
    this.graph = graph;
    bounds = new Bound[federates.size()];
    holders = new int[federates.size()];
    affected = new int[federates.size()];
    update(federates);
  }

  @Override
  public void update(List<Federate> touched) {
    int count = collectAffected(touched);
    for (int i = 0; i < count; i++) {
      bounds[affected[i]] = Bounds.known(federates.get(affected[i]));
    }
    // Start high and lower the bounds. From below, federates that wait only for each other would
    // rise by one lookahead at a time.
    lowered.or(isAffected);
    while (!lowered.isEmpty()) {
      for (int i = 0; i < count; i++) {
        if (lowered.get(affected[i])) {
          lowered.clear(affected[i]);
          relax(affected[i]);
        }
      }
    }
    for (int i = 0; i < count; i++) {
      for (int receiver : graph.receiversOf(affected[i])) {
        if (holders[receiver] == affected[i]) {
          candidates.set(receiver);
        }
      }
    }
  }

  private int collectAffected(List<Federate> touched) {
    int count = 0;
    isAffected.clear();
    for (; count < touched.size(); count++) {
      affected[count] = touched.get(count).position();
      isAffected.set(affected[count]);
    }
    candidates.or(isAffected);
    for (int next = 0; next < count; next++) {
      for (int receiver : graph.receiversOf(affected[next])) {
        if (!isAffected.get(receiver) && canBeWoken(receiver)) {
          isAffected.set(receiver);
          affected[count++] = receiver;
        }
      }
    }
    return count;
  }

  private boolean canBeWoken(int position) {
    TimeState time = federates.get(position).time();
    Advance advance = time.advance();
    return advance != null && advance.mode().stopsAtMessage() && time.isRegulating();
  }

  private void relax(int position) {
    int holder = canBeWoken(position) ? holderOf(position) : NOBODY;
    if (holder == NOBODY) {
      return;
    }
    Federate federate = federates.get(position);
    Bound bound =
        federate.time().bound(federate.inbox().earliest(), requireNonNull(bounds[holder]));
    if (bound.compareTo(requireNonNull(bounds[position])) < 0) {
      bounds[position] = bound;
      for (int receiver : graph.receiversOf(position)) {
        lowered.set(receiver, isAffected.get(receiver));
      }
    }
  }

  private int holderOf(int position) {
    int holder = NOBODY;
    Bound least = null;
    for (int sender : graph.sendersTo(position)) {
      Bound bound = bounds[sender];
      if (bound != null && (least == null || bound.compareTo(least) < 0)) {
        holder = sender;
        least = bound;
      }
    }
    return holder;
  }

  @Override
  public @Nullable Bound galt(Federate federate) {
    int holder = holderOf(federate.position());
    holders[federate.position()] = holder;
    return holder == NOBODY ? null : bounds[holder];
  }

  @Override
  public void markCandidates(BitSet positions) {
    positions.or(candidates);
    candidates.clear();
  }
}
