package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The FOM modules contradict each other. */
public final class InconsistentFDD extends RTIexception {
  public InconsistentFDD(String message) {
    super(message);
  }

  public InconsistentFDD(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
