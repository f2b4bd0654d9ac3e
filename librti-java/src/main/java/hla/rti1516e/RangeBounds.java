package hla.rti1516e;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A range on one dimension, which includes its lower bound and excludes its upper one. */
public final class RangeBounds implements Serializable {
  public final long lower;
  public final long upper;

  public RangeBounds(long lower, long upper) {
    this.lower = lower;
    this.upper = upper;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RangeBounds that && lower == that.lower && upper == that.upper;
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(lower) + Long.hashCode(upper);
  }
}
