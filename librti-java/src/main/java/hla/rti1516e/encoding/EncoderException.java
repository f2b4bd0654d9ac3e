package hla.rti1516e.encoding;

import org.jspecify.annotations.Nullable;

/** A data element cannot be encoded, or does not fit the space given. */
public class EncoderException extends RuntimeException {
  public EncoderException(String message) {
    super(message);
  }

  public EncoderException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
