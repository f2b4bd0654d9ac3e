package tactus.core.region;

import static java.util.Objects.requireNonNull;
import static tactus.core.exception.ExceptionName.INVALID_RANGE_BOUND;
import static tactus.core.exception.ExceptionName.INVALID_REGION;
import static tactus.core.exception.ExceptionName.INVALID_REGION_CONTEXT;
import static tactus.core.exception.ExceptionName.REGION_DOES_NOT_CONTAIN_SPECIFIED_DIMENSION;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.RangeBounds;
import tactus.core.model.Dimension;
import tactus.core.model.ObjectModel;
import tactus.core.saved.SavedRegion;

/** A federate's region: a template until its ranges are all set and committed (9.1.3). */
public final class Region {
  private final int handle;
  private final List<Integer> dimensions;
  private final Map<Integer, Range> pending = new LinkedHashMap<>();
  private @Nullable Extent committed;

  public Region(int handle, Collection<Integer> dimensions) {
    this.handle = handle;
    this.dimensions = dimensions.stream().distinct().sorted().toList();
  }

  public static Region restore(SavedRegion saved) {
    Region region = new Region(saved.getHandle(), saved.getDimensionsList());
    Extent.restore(saved.getPending())
        .ranges()
        .forEach(range -> region.pending.put(range.dimension(), range));
    region.committed = saved.hasCommitted() ? Extent.restore(saved.getCommitted()) : null;
    return region;
  }

  public int handle() {
    return handle;
  }

  public List<Integer> dimensions() {
    return dimensions;
  }

  /** Returns what was last committed, which is all that routing ever sees. */
  public Extent extent() {
    if (committed == null) {
      throw INVALID_REGION.because(
          "the region " + handle + " has not been committed; call commitRegionModifications first");
    }
    return committed;
  }

  /** Checks that the region can be used with something that has these dimensions available. */
  public void checkUsable(Set<Integer> available, String user) {
    if (!available.containsAll(dimensions)) {
      throw INVALID_REGION_CONTEXT.because(
          "the region " + handle + " has a dimension that is not available to " + user);
    }
    extent();
  }

  /** Returns the range that was last set, committed or not. */
  public Range range(int dimension) {
    checkContains(dimension);
    Range range = pending.get(dimension);
    if (range == null) {
      throw INVALID_REGION.because(
          "the region " + handle + " has no range yet for the dimension " + dimension);
    }
    return range;
  }

  public void setRange(int dimension, RangeBounds bounds, ObjectModel model) {
    checkContains(dimension);
    Dimension limits = requireNonNull(model.dimension(dimension));
    long lower = Integer.toUnsignedLong(bounds.getLower());
    long upper = Integer.toUnsignedLong(bounds.getUpper());
    if (lower >= upper || upper > limits.upperBound()) {
      throw INVALID_RANGE_BOUND.because(
          "[%s, %s) is empty or lies outside %s, which is [0, %s)"
              .formatted(lower, upper, limits.name(), limits.upperBound()));
    }
    pending.put(dimension, new Range(dimension, lower, upper));
  }

  public void checkComplete() {
    dimensions.forEach(this::range);
  }

  public void commit() {
    committed = new Extent(List.copyOf(pending.values()));
  }

  public SavedRegion save() {
    SavedRegion.Builder saved =
        SavedRegion.newBuilder()
            .setHandle(handle)
            .addAllDimensions(dimensions)
            .setPending(new Extent(List.copyOf(pending.values())).save());
    return (committed == null ? saved : saved.setCommitted(committed.save())).build();
  }

  private void checkContains(int dimension) {
    if (!dimensions.contains(dimension)) {
      throw REGION_DOES_NOT_CONTAIN_SPECIFIED_DIMENSION.because(
          "the region " + handle + " was not created with the dimension " + dimension);
    }
  }
}
