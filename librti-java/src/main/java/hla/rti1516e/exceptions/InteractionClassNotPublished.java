package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate does not publish the interaction class. */
public final class InteractionClassNotPublished extends RTIexception {
  public InteractionClassNotPublished(String message) {
    super(message);
  }

  public InteractionClassNotPublished(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
