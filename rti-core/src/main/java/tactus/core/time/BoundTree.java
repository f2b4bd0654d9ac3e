package tactus.core.time;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import tactus.core.logicaltime.Bound;

/** A bound or none for each position, in a tournament tree: the least is known at once. */
@SuppressWarnings("ReferenceEquality") // The same object needs no comparing, and names its leaf.
final class BoundTree {
  private final int leaves;

  /** The root is at 1, and each node holds the very object that is least below it. */
  private final @Nullable Bound[] nodes;

  BoundTree(int positions) {
    leaves = Integer.highestOneBit(Math.max(1, 2 * positions - 1));
    nodes = new Bound[2 * leaves];
  }

  void set(int position, @Nullable Bound bound) {
    int node = leaves + position;
    for (Bound least = bound; node > 0 && nodes[node] != least; node /= 2) {
      nodes[node] = least;
      least = Bounds.least(nodes[node & ~1], nodes[node | 1]);
    }
  }

  @Nullable Bound least() {
    return nodes[1];
  }

  /** Returns the position of the least bound, which must exist. */
  int positionOfLeast() {
    int node = 1;
    while (node < leaves) {
      node = nodes[2 * node] == nodes[1] ? 2 * node : 2 * node + 1;
    }
    return node - leaves;
  }

  @Nullable Bound leastExcept(int position) {
    Bound least = null;
    for (int node = leaves + position; node > 1; node /= 2) {
      least = Bounds.least(least, nodes[node ^ 1]);
    }
    return least;
  }

  /** Marks the positions whose bounds are at most {@code limit}; for null, all that have one. */
  void markUpTo(@Nullable Bound limit, BitSet positions) {
    mark(1, limit, positions);
  }

  private void mark(int node, @Nullable Bound limit, BitSet positions) {
    Bound least = nodes[node];
    if (least == null || (limit != null && least.compareTo(limit) > 0)) {
      return;
    }
    if (node >= leaves) {
      positions.set(node - leaves);
    } else {
      mark(2 * node, limit, positions);
      mark(2 * node + 1, limit, positions);
    }
  }
}
