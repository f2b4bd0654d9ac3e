package tactus.core.wire;

/** Fixed-size integers in byte arrays, in the order that headers, handles and times use. */
public final class BigEndian {
  private BigEndian() {}

  public static int getInt(byte[] bytes, int at) {
    return bytes[at] << 24
        | (bytes[at + 1] & 0xFF) << 16
        | (bytes[at + 2] & 0xFF) << 8
        | (bytes[at + 3] & 0xFF);
  }

  public static long getLong(byte[] bytes, int at) {
    return (long) getInt(bytes, at) << 32 | (getInt(bytes, at + 4) & 0xFFFFFFFFL);
  }

  public static void putInt(byte[] bytes, int at, int value) {
    bytes[at] = (byte) (value >> 24);
    bytes[at + 1] = (byte) (value >> 16);
    bytes[at + 2] = (byte) (value >> 8);
    bytes[at + 3] = (byte) value;
  }

  public static void putLong(byte[] bytes, int at, long value) {
    bytes[at] = (byte) (value >> 56);
    bytes[at + 1] = (byte) (value >> 48);
    bytes[at + 2] = (byte) (value >> 40);
    bytes[at + 3] = (byte) (value >> 32);
    bytes[at + 4] = (byte) (value >> 24);
    bytes[at + 5] = (byte) (value >> 16);
    bytes[at + 6] = (byte) (value >> 8);
    bytes[at + 7] = (byte) value;
  }

  public static byte[] ofInt(int value) {
    byte[] bytes = new byte[Integer.BYTES];
    putInt(bytes, 0, value);
    return bytes;
  }

  public static byte[] ofLong(long value) {
    byte[] bytes = new byte[Long.BYTES];
    putLong(bytes, 0, value);
    return bytes;
  }
}
