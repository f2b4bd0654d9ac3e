package tactus.core.region;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Finds the regions near a given one without looking at the rest. */
public final class RegionIndex {
  private final Map<List<Integer>, BoxTree> trees = new LinkedHashMap<>();
  private final Map<Region, BoxTree.Node> leaves = new LinkedHashMap<>();

  /** Adds a committed region, or takes note of its new extent. */
  public void put(Region region) {
    remove(region);
    leaves.put(region, trees.computeIfAbsent(region.dimensions(), BoxTree::new).add(region));
  }

  public void remove(Region region) {
    BoxTree.Node leaf = leaves.remove(region);
    if (leaf != null) {
      BoxTree tree = requireNonNull(trees.get(region.dimensions()));
      tree.remove(leaf);
      if (tree.isEmpty()) {
        trees.remove(region.dimensions());
      }
    }
  }

  public boolean contains(Region region) {
    return leaves.containsKey(region);
  }

  /**
   * Visits each region that overlaps {@code extent} in every dimension that both specify. That is
   * all that can overlap it; {@link Extent#overlaps} has the last word.
   *
   * @return the number of boxes looked at
   */
  public int search(Extent extent, Consumer<Region> visitor) {
    int boxes = 0;
    for (BoxTree tree : trees.values()) {
      boxes += tree.search(extent, visitor);
    }
    return boxes;
  }
}
