package tactus.core.model;

/**
 * A dimension, whose values run from 0 up to, but not including, {@code upperBound}.
 *
 * <p>A region that does not specify it gets the half-open range from {@code defaultLower} to {@code
 * defaultUpper}, unless it is {@code excludedByDefault}; the default range is then the whole
 * dimension.
 */
public record Dimension(
    int handle,
    String name,
    long upperBound,
    long defaultLower,
    long defaultUpper,
    boolean excludedByDefault) {
  /** The bound of a dimension that states none. It survives clients that read it as signed. */
  public static final long DEFAULT_UPPER_BOUND = Integer.MAX_VALUE;

  /** The largest bound that the Federate Protocol can carry. */
  public static final long MAX_UPPER_BOUND = 0xFFFF_FFFFL;
}
