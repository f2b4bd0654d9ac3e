package tactus.core.region;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.ConveyedRegion;
import tactus.core.fedpro.ConveyedRegionSet;
import tactus.core.model.Dimension;
import tactus.core.model.ObjectModel;
import tactus.core.saved.SavedExtent;
import tactus.core.wire.Handles;

/** The ranges of a region as they were committed, ordered by dimension. */
public record Extent(List<Range> ranges) {
  public Extent {
    ranges = ranges.stream().sorted(Comparator.comparingInt(Range::dimension)).toList();
  }

  public static Extent restore(SavedExtent saved) {
    return new Extent(
        saved.getRangesList().stream()
            .map(range -> new Range(range.getDimension(), range.getLower(), range.getUpper()))
            .toList());
  }

  /** Returns regions as a callback conveys them: by value. */
  public static ConveyedRegionSet convey(List<Extent> extents) {
    ConveyedRegionSet.Builder set = ConveyedRegionSet.newBuilder();
    for (Extent extent : extents) {
      ConveyedRegion.Builder region = set.addConveyedRegionsBuilder();
      for (Range range : extent.ranges) {
        region
            .addDimensionAndRangeBuilder()
            .setDimensionHandle(Handles.dimension(range.dimension()))
            .setRangeBounds(range.toBounds());
      }
    }
    return set.build();
  }

  public @Nullable Range range(int dimension) {
    for (Range range : ranges) {
      if (range.dimension() == dimension) {
        return range;
      }
    }
    return null;
  }

  /** A region with no dimensions overlaps nothing, not even the default region. */
  public boolean isEmpty() {
    return ranges.isEmpty();
  }

  /**
   * Returns whether two regions have a dimension in common, and overlap in all that they have. An
   * available dimension that a region leaves out counts with its default range, if it has one.
   */
  public boolean overlaps(Extent other, Set<Integer> available, ObjectModel model) {
    boolean shared = false;
    for (int dimension : available) {
      Range mine = realized(dimension, model);
      Range theirs = other.realized(dimension, model);
      if (mine != null && theirs != null) {
        if (!mine.overlaps(theirs)) {
          return false;
        }
        shared = true;
      }
    }
    return shared;
  }

  public SavedExtent save() {
    SavedExtent.Builder saved = SavedExtent.newBuilder();
    for (Range range : ranges) {
      saved
          .addRangesBuilder()
          .setDimension(range.dimension())
          .setLower(range.lower())
          .setUpper(range.upper());
    }
    return saved.build();
  }

  private @Nullable Range realized(int handle, ObjectModel model) {
    Range range = range(handle);
    if (range != null || isEmpty()) {
      return range;
    }
    Dimension dimension = requireNonNull(model.dimension(handle));
    return dimension.excludedByDefault()
        ? null
        : new Range(handle, dimension.defaultLower(), dimension.defaultUpper());
  }
}
