package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The object model has no such interaction class. */
public final class InteractionClassNotDefined extends RTIexception {
  public InteractionClassNotDefined(String message) {
    super(message);
  }

  public InteractionClassNotDefined(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
