package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** Nothing of the kind sought has that name. */
public final class NameNotFound extends RTIexception {
  public NameNotFound(String message) {
    super(message);
  }

  public NameNotFound(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
