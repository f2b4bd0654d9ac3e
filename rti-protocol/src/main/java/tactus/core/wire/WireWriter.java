package tactus.core.wire;

import java.util.Arrays;

/** A growing buffer that protobuf fields are appended to: the counterpart of {@link WireReader}. */
public class WireWriter {
  /** The size of a handle in a field numbered below 16. */
  public static final int HANDLE_FIELD_SIZE = 8;

  /** The size of a time in a field numbered below 16. */
  public static final int TIME_FIELD_SIZE = 12;

  private static final int MAX_VARINT_SIZE = 10;
  private static final int RETAINED_CAPACITY = 1 << 20;

  /** Allocating is slow, so a buffer that large messages keep filling is kept. */
  private static final int SMALL_USES_BEFORE_SHRINKING = 4;

  private byte[] bytes;
  private int size;
  private int smallUses;

  public WireWriter(int capacity) {
    bytes = new byte[capacity];
  }

  /** Returns the size of a field, numbered below 16, whose contents have this length. */
  public static int fieldSize(int length) {
    return 1 + (38 - Integer.numberOfLeadingZeros(length | 1)) / 7 + length;
  }

  /** Returns the buffer itself, of which the first {@link #size} bytes count. */
  public final byte[] array() {
    return bytes;
  }

  public final int size() {
    return size;
  }

  public final byte[] toByteArray() {
    return Arrays.copyOf(bytes, size);
  }

  /** Gives up the memory that large messages took, if it is empty. */
  public final void trim() {
    if (size == 0 && bytes.length > RETAINED_CAPACITY) {
      bytes = new byte[RETAINED_CAPACITY / 4];
    }
  }

  public void clear() {
    smallUses = size > RETAINED_CAPACITY ? 0 : smallUses + 1;
    size = 0;
    if (smallUses == SMALL_USES_BEFORE_SHRINKING) {
      // One huge message must not pin its memory for the rest of the session.
      trim();
    }
  }

  /** Takes back what was appended since it had this size. */
  public final void truncate(int earlierSize) {
    size = earlierSize;
  }

  public final void number(int field, long value) {
    reserve(2 * MAX_VARINT_SIZE);
    varint((long) field << 3);
    varint(value);
  }

  public final void real(int field, double value) {
    reserve(MAX_VARINT_SIZE);
    varint((long) field << 3 | 1);
    rawLong(Long.reverseBytes(Double.doubleToRawLongBits(value)));
  }

  /** Starts a field whose contents, of exactly {@code length} bytes, are appended next. */
  public final void nested(int field, int length) {
    reserve(2 * MAX_VARINT_SIZE);
    varint((long) field << 3 | 2);
    varint(length);
  }

  public final void bytes(int field, byte[] value) {
    nested(field, value.length);
    raw(value, 0, value.length);
  }

  /** Appends a handle in a field numbered below 16. */
  public final void handle(int field, int handle) {
    rawLong((long) dataPrefix(field, Integer.BYTES) << 32 | Integer.toUnsignedLong(handle));
  }

  /** Appends a time in a field numbered below 16. */
  public final void time(int field, long time) {
    rawInt(dataPrefix(field, Long.BYTES));
    rawLong(time);
  }

  public final void rawInt(int value) {
    reserve(Integer.BYTES);
    BigEndian.putInt(bytes, size, value);
    size += Integer.BYTES;
  }

  public final void rawLong(long value) {
    reserve(Long.BYTES);
    BigEndian.putLong(bytes, size, value);
    size += Long.BYTES;
  }

  public final void raw(byte[] source, int start, int length) {
    reserve(length);
    System.arraycopy(source, start, bytes, size, length);
    size += length;
  }

  /** The key and length of a message, then the key and length of its only field. */
  private static int dataPrefix(int field, int length) {
    return (field << 3 | 2) << 24 | (length + 2) << 16 | 0x0A << 8 | length;
  }

  /** Room must have been reserved. */
  private void varint(long value) {
    // Nearly all have one or two bytes, and code without a loop is far quicker to compile.
    if (value >>> 7 == 0) {
      bytes[size++] = (byte) value;
    } else if (value >>> 14 == 0) {
      bytes[size] = (byte) (value | 0x80);
      bytes[size + 1] = (byte) (value >> 7);
      size += 2;
    } else {
      longVarint(value);
    }
  }

  private void longVarint(long value) {
    long rest = value;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
  }

  private void reserve(int count) {
    if (count > bytes.length - size) {
      grow(count);
    }
  }

  private void grow(int count) {
    bytes =
        Arrays.copyOf(bytes, Math.max(Math.addExact(size, count + count / 16), bytes.length * 2));
  }
}
