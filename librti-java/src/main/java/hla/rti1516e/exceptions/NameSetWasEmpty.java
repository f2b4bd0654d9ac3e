package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The set holds no name. */
public final class NameSetWasEmpty extends RTIexception {
  public NameSetWasEmpty(String message) {
    super(message);
  }

  public NameSetWasEmpty(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
