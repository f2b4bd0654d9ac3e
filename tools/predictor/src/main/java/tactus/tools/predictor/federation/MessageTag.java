package tactus.tools.predictor.federation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;

/**
 * What the simulation needs to know of an update or an interaction. It travels as the message's
 * user-supplied tag, whose own size is not counted. The payload is counted but never made, so a
 * large message takes no memory.
 *
 * @param sentAt the simulation's clock when it was sent
 * @param messageClass the number of its class
 * @param bestEffort whether it may be lost, and so may go as a datagram
 * @param text what its receiver is to read, if anything
 */
record MessageTag(
    double sentAt, double payloadBytes, int messageClass, boolean bestEffort, String text) {
  private static final int FIXED_BYTES = 2 * Double.BYTES + Integer.BYTES + 1;

  static MessageTag decode(byte[] tag) {
    ByteBuffer in = ByteBuffer.wrap(tag);
    return new MessageTag(
        in.getDouble(),
        in.getDouble(),
        in.getInt(),
        in.get() != 0,
        new String(tag, FIXED_BYTES, tag.length - FIXED_BYTES, UTF_8));
  }

  byte[] encode() {
    byte[] characters = text.getBytes(UTF_8);
    return ByteBuffer.allocate(FIXED_BYTES + characters.length)
        .putDouble(sentAt)
        .putDouble(payloadBytes)
        .putInt(messageClass)
        .put((byte) (bestEffort ? 1 : 0))
        .put(characters)
        .array();
  }
}
