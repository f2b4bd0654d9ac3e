package hla.rti1516e.encoding;

/**
 * A cursor over part of a byte array, which it shares and never copies.
 *
 * <p>Going past the end of that part raises {@link ArrayIndexOutOfBoundsException} and leaves the
 * cursor where it was.
 */
public class ByteWrapper {
  private byte[] buffer;
  private int start;
  private int position;
  private int limit;

  /** Wraps no bytes, until {@link #reassign} is called. */
  public ByteWrapper() {
    this(0);
  }

  /** Wraps a new array of zeros. */
  public ByteWrapper(int length) {
    this(new byte[length]);
  }

  /** Wraps a whole array. */
  public ByteWrapper(byte[] buffer) {
    this(buffer, 0);
  }

  /** Wraps an array from the offset to its end. */
  public ByteWrapper(byte[] buffer, int offset) {
    this(buffer, offset, buffer.length - offset);
  }

  /** Wraps {@code length} bytes from the offset on. */
  public ByteWrapper(byte[] buffer, int offset, int length) {
    point(buffer, offset, length);
  }

  /** Wraps other bytes instead, with the cursor at their start. */
  public void reassign(byte[] buffer, int offset, int length) {
    point(buffer, offset, length);
  }

  private void point(byte[] buffer, int offset, int length) {
    if (offset < 0 || length < 0 || length > buffer.length - offset) {
      throw new ArrayIndexOutOfBoundsException(
          length + " bytes at offset " + offset + " are outside an array of " + buffer.length);
    }
    this.buffer = buffer;
    start = offset;
    position = offset;
    limit = offset + length;
  }

  /** Moves the cursor back to this wrapper's start. */
  public void reset() {
    position = start;
  }

  /** Checks that at least this many bytes remain. */
  public void verify(int length) {
    if (length < 0 || length > limit - position) {
      throw new ArrayIndexOutOfBoundsException(
          length + " bytes are needed at " + position + ", but " + (limit - position) + " remain");
    }
  }

  /** Reads one byte, as a number from 0 to 255. */
  public final int get() {
    verify(1);
    return buffer[position++] & 0xFF;
  }

  /** Reads as many bytes as fill the array. */
  public final void get(byte[] dest) {
    verify(dest.length);
    System.arraycopy(buffer, position, dest, 0, dest.length);
    position += dest.length;
  }

  /** Reads a big-endian integer of four bytes. */
  public final int getInt() {
    verify(Integer.BYTES);
    int value = 0;
    for (int i = 0; i < Integer.BYTES; i++) {
      value = (value << Byte.SIZE) | (buffer[position++] & 0xFF);
    }
    return value;
  }

  /** Writes the low eight bits as one byte. */
  public void put(int b) {
    verify(1);
    buffer[position++] = (byte) b;
  }

  /** Writes a whole array. */
  public void put(byte[] src) {
    put(src, 0, src.length);
  }

  /** Writes part of an array. */
  public void put(byte[] src, int offset, int count) {
    verify(count);
    System.arraycopy(src, offset, buffer, position, count);
    position += count;
  }

  /** Writes a big-endian integer of four bytes. */
  public void putInt(int value) {
    verify(Integer.BYTES);
    for (int shift = Integer.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
      buffer[position++] = (byte) (value >>> shift);
    }
  }

  /** Returns the whole underlying array. */
  public final byte[] array() {
    return buffer;
  }

  /** Returns the cursor, as an index into {@link #array()}. */
  public final int getPos() {
    return position;
  }

  /** Returns the number of bytes from the cursor to the end. */
  public int remaining() {
    return limit - position;
  }

  /** Skips bytes. */
  public final void advance(int n) {
    verify(n);
    position += n;
  }

  /** Skips to the next multiple of the alignment, counted from this wrapper's start. */
  public void align(int alignment) {
    advance(Math.floorMod(start - position, alignment));
  }

  /** Returns a wrapper of the remaining bytes. This cursor does not move. */
  public ByteWrapper slice() {
    return slice(remaining());
  }

  /** Returns a wrapper of the next {@code length} bytes. This cursor does not move. */
  public ByteWrapper slice(int length) {
    verify(length);
    return new ByteWrapper(buffer, position, length);
  }

  @Override
  public String toString() {
    return "ByteWrapper[start " + start + ", position " + position + ", limit " + limit + "]";
  }
}
