package tactus.librti.value;

import tactus.core.wire.Retraction;

/**
 * librti's {@link hla.rti1516e.MessageRetractionHandle}. It leaves out the executive's serial
 * number, so that the sender's handle equals the one that its receivers get.
 */
public record RetractionId(int sender, long number)
    implements hla.rti1516e.MessageRetractionHandle {
  public RetractionId(Retraction retraction) {
    this(retraction.sender(), retraction.number());
  }

  @Override
  public String toString() {
    return sender + "." + number;
  }
}
