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

  /** Also reads a whole MOM value: a count of 8, then the time. */
  static long read(byte[] buffer, int offset) throws CouldNotDecode {
    if (!fits(buffer, offset)) {
      throw new CouldNotDecode(misfit(buffer, offset));
    }
    ByteBuffer bytes = ByteBuffer.wrap(buffer);
    boolean counted =
        offset == 0 && buffer.length == Integer.BYTES + LENGTH && bytes.getInt(0) == LENGTH;
    return bytes.getLong(counted ? Integer.BYTES : offset);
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
