package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The value is not a service group. */
public final class InvalidServiceGroup extends RTIexception {
  public InvalidServiceGroup(String message) {
    super(message);
  }

  public InvalidServiceGroup(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
