package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The object instance name is empty or starts with the reserved prefix "HLA". */
public final class IllegalName extends RTIexception {
  public IllegalName(String message) {
    super(message);
  }

  public IllegalName(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
