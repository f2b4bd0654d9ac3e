package tactus.core.region;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A bounding-volume hierarchy over regions that have the same dimensions. Each inner node's box
 * holds its two children's, and rotations keep the height logarithmic.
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
      sibling =
          cost(sibling.left(), leaf) <= cost(sibling.right(), leaf)
              ? sibling.left()
              : sibling.right();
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
    return root == null ? 0 : search(root, boxOf(extent), visitor);
  }

  private static int search(Node node, long[] box, Consumer<Region> visitor) {
    for (int i = 0; i < box.length; i += 2) {
      if (box[i] >= node.box[i + 1] || node.box[i] >= box[i + 1]) {
        return 1;
      }
    }
    if (node.region != null) {
      visitor.accept(node.region);
      return 1;
    }
    return 1 + search(node.left(), box, visitor) + search(node.right(), box, visitor);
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

  /** How far apart two boxes' sides are, which is least for those of like place and like size. */
  private static long cost(Node node, Node leaf) {
    long cost = 0;
    for (int i = 0; i < node.box.length; i++) {
      cost += Math.abs(node.box[i] - leaf.box[i]);
    }
    return cost;
  }

  private void repair(@Nullable Node from) {
    for (Node node = from; node != null; node = node.parent) {
      int lean = node.left().height - node.right().height;
      if (Math.abs(lean) > 1) {
        Node tall = lean > 0 ? node.left() : node.right();
        Node low = lean > 0 ? node.right() : node.left();
        lift(tall, low);
      }
      node.refit();
    }
  }

  /** Swaps {@code low} with a child of its sibling: the higher one, or else the less like it. */
  private void lift(Node tall, Node low) {
    int lean = tall.left().height - tall.right().height;
    boolean takeLeft = lean != 0 ? lean > 0 : cost(tall.left(), low) > cost(tall.right(), low);
    Node lifted = takeLeft ? tall.left() : tall.right();
    replace(low, lifted);
    if (takeLeft) {
      tall.left = low;
    } else {
      tall.right = low;
    }
    low.parent = tall;
    tall.refit();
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
