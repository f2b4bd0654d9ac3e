package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** Another object instance has that name. */
public final class ObjectInstanceNameInUse extends RTIexception {
  public ObjectInstanceNameInUse(String message) {
    super(message);
  }

  public ObjectInstanceNameInUse(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
