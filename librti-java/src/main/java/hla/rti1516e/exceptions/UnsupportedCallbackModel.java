package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The RTI does not offer that callback model. */
public final class UnsupportedCallbackModel extends RTIexception {
  public UnsupportedCallbackModel(String message) {
    super(message);
  }

  public UnsupportedCallbackModel(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
