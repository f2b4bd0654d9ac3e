package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The interaction class has no such parameter. */
public final class InteractionParameterNotDefined extends RTIexception {
  public InteractionParameterNotDefined(String message) {
    super(message);
  }

  public InteractionParameterNotDefined(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
