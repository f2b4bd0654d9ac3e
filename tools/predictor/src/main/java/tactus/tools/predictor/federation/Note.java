package tactus.tools.predictor.federation;

import java.nio.ByteBuffer;
import tactus.core.wire.Frames;

/**
 * What a simulated message says of itself, in its tag. Its payload is only counted, never made.
 *
 * @param number whatever its sender wants to know it by
 */
record Note(double sentAt, double payload, int kind, int number) {
  private static final int SIZE = 2 * Double.BYTES + 2 * Integer.BYTES;

  static Note of(byte[] tag) {
    ByteBuffer in = ByteBuffer.wrap(tag);
    return new Note(in.getDouble(), in.getDouble(), in.getInt(), in.getInt());
  }

  byte[] toTag() {
    return ByteBuffer.allocate(SIZE)
        .putDouble(sentAt)
        .putDouble(payload)
        .putInt(kind)
        .putInt(number)
        .array();
  }

  /** The size of its message, given that of the message as the core has encoded it. */
  double bytes(int encoded, boolean headers) {
    return headers ? Frames.HEADER_SIZE + encoded - SIZE + payload : payload;
  }
}
