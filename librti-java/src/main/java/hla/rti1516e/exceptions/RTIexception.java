package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The root of the exceptions that services and callbacks raise. */
public class RTIexception extends Exception {
  public RTIexception(String message) {
    super(message);
  }

  public RTIexception(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
