package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate does not recognize the attribute. */
public final class AttributeNotRecognized extends RTIexception {
  public AttributeNotRecognized(String message) {
    super(message);
  }

  public AttributeNotRecognized(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
