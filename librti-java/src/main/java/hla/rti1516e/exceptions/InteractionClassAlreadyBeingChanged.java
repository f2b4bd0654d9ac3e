package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** A change of the interaction class's transportation type is still pending. */
public final class InteractionClassAlreadyBeingChanged extends RTIexception {
  public InteractionClassAlreadyBeingChanged(String message) {
    super(message);
  }

  public InteractionClassAlreadyBeingChanged(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
