package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The region belongs to another federate. */
public final class RegionNotCreatedByThisFederate extends RTIexception {
  public RegionNotCreatedByThisFederate(String message) {
    super(message);
  }

  public RegionNotCreatedByThisFederate(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
