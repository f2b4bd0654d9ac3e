package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate does not own the privilege to delete the object instance. */
public final class DeletePrivilegeNotHeld extends RTIexception {
  public DeletePrivilegeNotHeld(String message) {
    super(message);
  }

  public DeletePrivilegeNotHeld(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
