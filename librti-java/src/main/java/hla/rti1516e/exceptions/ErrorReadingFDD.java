package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** A FOM module is malformed. */
public final class ErrorReadingFDD extends RTIexception {
  public ErrorReadingFDD(String message) {
    super(message);
  }

  public ErrorReadingFDD(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
