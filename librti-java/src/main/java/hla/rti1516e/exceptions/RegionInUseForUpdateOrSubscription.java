package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The region is still used for updates or a subscription. */
public final class RegionInUseForUpdateOrSubscription extends RTIexception {
  public RegionInUseForUpdateOrSubscription(String message) {
    super(message);
  }

  public RegionInUseForUpdateOrSubscription(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
