package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate has not reserved that object instance name. */
public final class ObjectInstanceNameNotReserved extends RTIexception {
  public ObjectInstanceNameNotReserved(String message) {
    super(message);
  }

  public ObjectInstanceNameNotReserved(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
