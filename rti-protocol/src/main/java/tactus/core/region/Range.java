package tactus.core.region;

import tactus.core.fedpro.RangeBounds;

/** The values of one dimension from {@code lower} up to, but not including, {@code upper}. */
public record Range(int dimension, long lower, long upper) {
  public boolean overlaps(Range other) {
    return lower < other.upper && other.lower < upper;
  }

  public RangeBounds toBounds() {
    return RangeBounds.newBuilder().setLower((int) lower).setUpper((int) upper).build();
  }
}
