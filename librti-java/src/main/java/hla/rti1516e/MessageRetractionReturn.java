package hla.rti1516e;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The handle that retracts a message, valid only if the message was sent in timestamp order. */
public final class MessageRetractionReturn implements Serializable {
  public final boolean retractionHandleIsValid;
  public final @Nullable MessageRetractionHandle handle;

  public MessageRetractionReturn(
      boolean retractionHandleIsValid, @Nullable MessageRetractionHandle handle) {
    this.retractionHandleIsValid = retractionHandleIsValid;
    this.handle = handle;
  }
}
