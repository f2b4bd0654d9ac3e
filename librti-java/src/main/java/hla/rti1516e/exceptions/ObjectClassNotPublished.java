package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate does not publish the object class. */
public final class ObjectClassNotPublished extends RTIexception {
  public ObjectClassNotPublished(String message) {
    super(message);
  }

  public ObjectClassNotPublished(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
