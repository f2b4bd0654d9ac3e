package tactus.librti.time;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.CouldNotEncode;
import java.nio.ByteBuffer;

/** The eight big-endian bytes that carry any time or interval. */
final class TimeEncoding {
  static final int LENGTH = Long.BYTES;

  private TimeEncoding() {}

  static void write(long bits, byte[] buffer, int offset) throws CouldNotEncode {
    if (!fits(buffer, offset)) {
      throw new CouldNotEncode(misfit(buffer, offset));
    }
    ByteBuffer.wrap(buffer).putLong(offset, bits);
  }

  static long read(byte[] buffer, int offset) throws CouldNotDecode {
    if (!fits(buffer, offset)) {
      throw new CouldNotDecode(misfit(buffer, offset));
    }
    return ByteBuffer.wrap(buffer).getLong(offset);
  }

  private static boolean fits(byte[] buffer, int offset) {
    return offset >= 0 && offset <= buffer.length - LENGTH;
  }

  private static String misfit(byte[] buffer, int offset) {
    return "A time takes 8 bytes, which do not fit at offset "
        + offset
        + " in a buffer of "
        + buffer.length;
  }
}
