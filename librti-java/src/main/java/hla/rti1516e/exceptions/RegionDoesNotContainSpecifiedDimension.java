package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The region lacks that dimension. */
public final class RegionDoesNotContainSpecifiedDimension extends RTIexception {
  public RegionDoesNotContainSpecifiedDimension(String message) {
    super(message);
  }

  public RegionDoesNotContainSpecifiedDimension(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
