package tactus.core.region;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A bounding-volume hierarchy over regions that have the same dimensions. Each inner node's box
 * holds its two children's, and rotations keep the boxes small, so that few of them overlap.
 */
final class BoxTree {
  /** A box: for each dimension in turn, its lower and its upper bound. */
  static final class Node {
    private final long[] box;
    private final @Nullable Region region;
    private @Nullable Node parent;
    private @Nullable Node left;
    private @Nullable Node right;
    private int height;

    private Node(long[] box, @Nullable Region region) {
      this.box = box;
      this.region = region;
    }

    private Node left() {
      return requireNonNull(left);
    }

    private Node right() {
      return requireNonNull(right);
    }

    private void refit() {
      for (int i = 0; i < box.length; i += 2) {
        box[i] = Math.min(left().box[i], right().box[i]);
        box[i + 1] = Math.max(left().box[i + 1], right().box[i + 1]);
      }
      height = 1 + Math.max(left().height, right().height);
    }
  }

  private final List<Integer> dimensions;
  private @Nullable Node root;

  BoxTree(List<Integer> dimensions) {
    this.dimensions = dimensions;
  }

  boolean isEmpty() {
    return root == null;
  }

  Node add(Region region) {
    Node leaf = new Node(boxOf(region.extent()), region);
    if (root == null) {
      root = leaf;
      return leaf;
    }
    Node sibling = root;
    while (sibling.region == null) {
      long lean = growth(sibling.left(), leaf) - growth(sibling.right(), leaf);
      // Equal regions would otherwise form one long chain.
      boolean goLeft = lean != 0 ? lean < 0 : sibling.left().height <= sibling.right().height;
      sibling = goLeft ? sibling.left() : sibling.right();
    }
    Node pair = new Node(new long[leaf.box.length], null);
    replace(sibling, pair);
    pair.left = sibling;
    pair.right = leaf;
    sibling.parent = pair;
    leaf.parent = pair;
    repair(pair);
    return leaf;
  }

  void remove(Node leaf) {
    Node pair = leaf.parent;
    if (pair == null) {
      root = null;
    } else {
      replace(pair, pair.left == leaf ? pair.right() : pair.left());
      repair(pair.parent);
    }
  }

  /** Visits the regions that overlap in every shared dimension; returns the boxes looked at. */
  int search(Extent extent, Consumer<Region> visitor) {
    long[] box = boxOf(extent);
    Deque<Node> open = new ArrayDeque<>();
    int looked = 0;
    for (Node node = root; node != null; node = open.poll()) {
      looked++;
      if (!overlap(node.box, box)) {
        continue;
      }
      if (node.region != null) {
        visitor.accept(node.region);
      } else {
        open.push(node.right());
        open.push(node.left());
      }
    }
    return looked;
  }

  private static boolean overlap(long[] first, long[] second) {
    for (int i = 0; i < first.length; i += 2) {
      if (first[i] >= second[i + 1] || second[i] >= first[i + 1]) {
        return false;
      }
    }
    return true;
  }

  private long[] boxOf(Extent extent) {
    long[] box = new long[2 * dimensions.size()];
    for (int i = 0; i < dimensions.size(); i++) {
      Range range = extent.range(dimensions.get(i));
      box[2 * i] = range == null ? 0 : range.lower();
      box[2 * i + 1] = range == null ? Long.MAX_VALUE : range.upper();
    }
    return box;
  }

  /** Returns the sum of the sides of the box that holds both. */
  private static long girth(Node first, Node second) {
    long girth = 0;
    for (int i = 0; i < first.box.length; i += 2) {
      girth +=
          Math.max(first.box[i + 1], second.box[i + 1]) - Math.min(first.box[i], second.box[i]);
    }
    return girth;
  }

  private static long growth(Node node, Node leaf) {
    return girth(node, leaf) - girth(node, node);
  }

  private void repair(@Nullable Node from) {
    for (Node node = from; node != null; node = node.parent) {
      if (!sinkIfSmaller(node.left(), node.right())) {
        sinkIfSmaller(node.right(), node.left());
      }
      node.refit();
    }
  }

  /** Swaps a node with a child of its sibling, if that shrinks the sibling or evens the heights. */
  private boolean sinkIfSmaller(Node node, Node sibling) {
    if (sibling.region != null) {
      return false;
    }
    long lean = girth(node, sibling.left()) - girth(node, sibling.right());
    boolean keepLeft = lean != 0 ? lean < 0 : sibling.left().height <= sibling.right().height;
    Node lifted = keepLeft ? sibling.right() : sibling.left();
    long gain = girth(sibling, sibling) - girth(node, keepLeft ? sibling.left() : sibling.right());
    if (gain < 0 || (gain == 0 && lifted.height <= node.height)) {
      return false;
    }
    replace(node, lifted);
    if (keepLeft) {
      sibling.right = node;
    } else {
      sibling.left = node;
    }
    node.parent = sibling;
    sibling.refit();
    return true;
  }

  private void replace(Node old, Node with) {
    Node parent = old.parent;
    with.parent = parent;
    if (parent == null) {
      root = with;
    } else if (parent.left == old) {
      parent.left = with;
    } else {
      parent.right = with;
    }
  }
}
