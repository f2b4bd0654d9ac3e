package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** A FOM module could not be found or opened. */
public final class CouldNotOpenFDD extends RTIexception {
  public CouldNotOpenFDD(String message) {
    super(message);
  }

  public CouldNotOpenFDD(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
