package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate has advanced too far to retract the message. */
public final class MessageCanNoLongerBeRetracted extends RTIexception {
  public MessageCanNoLongerBeRetracted(String message) {
    super(message);
  }

  public MessageCanNoLongerBeRetracted(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
