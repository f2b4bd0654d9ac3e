package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The object model has no such object class. */
public final class ObjectClassNotDefined extends RTIexception {
  public ObjectClassNotDefined(String message) {
    super(message);
  }

  public ObjectClassNotDefined(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
