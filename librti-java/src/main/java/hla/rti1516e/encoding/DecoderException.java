package hla.rti1516e.encoding;

import org.jspecify.annotations.Nullable;

/** The bytes are too few, or are no encoding of the data element. */
public class DecoderException extends Exception {
  public DecoderException(String message) {
    super(message);
  }

  public DecoderException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
