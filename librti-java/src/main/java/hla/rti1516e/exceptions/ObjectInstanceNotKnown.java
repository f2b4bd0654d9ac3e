package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate has neither registered nor discovered the object instance. */
public final class ObjectInstanceNotKnown extends RTIexception {
  public ObjectInstanceNotKnown(String message) {
    super(message);
  }

  public ObjectInstanceNotKnown(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
