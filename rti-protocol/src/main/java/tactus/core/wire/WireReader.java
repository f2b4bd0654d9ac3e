package tactus.core.wire;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
import java.util.Arrays;

/**
 * A cursor over one protobuf message.
 *
 * <p>Sends, deliveries and grants are read with this rather than through the generated classes,
 * which would build some twenty objects for each and copy values that only need passing on.
 */
public final class WireReader {
  private static final int VARINT = 0;
  private static final int FIXED64 = 1;
  private static final int DELIMITED = 2;
  private static final int FIXED32 = 5;

  /** The length of a message whose only field is 4 bytes, then that field's key and length. */
  private static final int HANDLE_PREFIX = 0x060A04;

  private static final int TIME_PREFIX = 0x0A0A08;
  private static final int PREFIX_SIZE = 3;

  private byte[] bytes;
  private int end;
  private int position;
  private int wireType;

  public WireReader(byte[] bytes) {
    this(bytes, 0, bytes.length);
  }

  public WireReader(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.position = start;
    this.end = end;
  }

  /** Makes it a cursor over another message. */
  public void reset(byte[] newBytes, int start, int newEnd) {
    bytes = newBytes;
    position = start;
    end = newEnd;
  }

  /** Goes back to a {@link #position} that it had. */
  public void rewind(int earlier) {
    position = earlier;
  }

  /** Returns a cursor of its own over what is left here. */
  public WireReader copy() {
    return new WireReader(bytes, position, end);
  }

  public boolean hasMore() {
    return position < end;
  }

  public int position() {
    return position;
  }

  public int remaining() {
    return end - position;
  }

  /** Moves to the next field and returns its number. Its value must then be read or skipped. */
  public int nextField() {
    long key = varint();
    if (key >>> 3 == 0 || key >>> 32 != 0) {
      throw new MalformedMessageException("a protobuf field has no valid number");
    }
    wireType = (int) key & 7;
    return (int) (key >>> 3);
  }

  /**
   * Moves to the next field if it has this number, below 16, and its key is in the shortest form.
   * Number 0 stands for a field that the message cannot have.
   */
  boolean takeField(int field) {
    if (position < end && bytes[position] >> 3 == field && field != 0) {
      wireType = bytes[position++] & 7;
      return true;
    }
    return false;
  }

  public long number() {
    expect(VARINT);
    return varint();
  }

  public double real() {
    expect(FIXED64);
    return Double.longBitsToDouble(Long.reverseBytes(rawLong()));
  }

  /** Returns a cursor over the field's contents: a nested message, bytes or text. */
  public WireReader nested() {
    expect(DELIMITED);
    int start = advance(varint());
    return new WireReader(bytes, start, position);
  }

  /**
   * Narrows this cursor to the field's contents, which unlike {@link #nested} makes no garbage.
   *
   * @return what {@link #leave} needs
   */
  public int enter() {
    int length = length();
    int outer = end;
    end = position + length;
    return outer;
  }

  /** Goes on after the field that was entered. */
  public void leave(int outer) {
    position = end;
    end = outer;
  }

  public byte[] bytes() {
    int length = length();
    if (length == 0) {
      return Send.NO_TAG;
    }
    byte[] value = new byte[length];
    System.arraycopy(bytes, position, value, 0, length);
    position += length;
    return value;
  }

  private int length() {
    expect(DELIMITED);
    long length = varint();
    requireRoom(length);
    return (int) length;
  }

  /** Moves past the usual start of a handle or a time, if that is what comes and it is whole. */
  private boolean takePrefix(int prefix) {
    if (wireType == DELIMITED
        && end - position > prefix >> 16
        && BigEndian.getInt(bytes, position) >>> 8 == prefix) {
      position += PREFIX_SIZE;
      return true;
    }
    return false;
  }

  /** Reads a handle, time or the like: a message whose first field is its bytes. */
  public WireReader data() {
    int length = end - position < PREFIX_SIZE || wireType != DELIMITED ? -1 : bytes[position + 2];
    if (length >= Integer.BYTES
        && length <= Retraction.SIZE
        && takePrefix((length + 2) << 16 | 0x0A00 | length)) {
      position += length;
      return new WireReader(bytes, position - length, position);
    }
    return unusualData();
  }

  private WireReader unusualData() {
    WireReader message = nested();
    WireReader data = null;
    while (message.hasMore()) {
      if (message.nextField() == 1) {
        data = message.nested();
      } else {
        message.skip();
      }
    }
    return data == null ? message : data;
  }

  /** Reads a handle. Bytes that cannot be one of ours give {@link Handles#INVALID}. */
  public int handle() {
    if (takePrefix(HANDLE_PREFIX)) {
      position += Integer.BYTES;
      return BigEndian.getInt(bytes, position - Integer.BYTES);
    }
    WireReader data = data();
    return data.remaining() == Integer.BYTES ? data.rawInt() : Handles.INVALID;
  }

  public long time() {
    if (takePrefix(TIME_PREFIX)) {
      return rawLong();
    }
    WireReader data = data();
    Times.checkLength(data.remaining());
    return data.rawLong();
  }

  public void skip() {
    switch (wireType) {
      case VARINT -> varint();
      case FIXED64 -> advance(Long.BYTES);
      case DELIMITED -> advance(varint());
      case FIXED32 -> advance(Integer.BYTES);
      default -> throw new MalformedMessageException("protobuf wire type " + wireType);
    }
  }

  public int rawInt() {
    return BigEndian.getInt(bytes, advance(Integer.BYTES));
  }

  public long rawLong() {
    return BigEndian.getLong(bytes, advance(Long.BYTES));
  }

  /** Copies what is left. */
  public void copyTo(byte[] target, int at) {
    System.arraycopy(bytes, position, target, at, end - position);
  }

  /** Returns a copy of what is left. */
  public byte[] rest() {
    return Arrays.copyOfRange(bytes, position, end);
  }

  /** Reads what is left with a generated class. */
  public <T> T parse(Parser<T> parser) {
    try {
      return parser.parseFrom(bytes, position, remaining());
    } catch (InvalidProtocolBufferException e) {
      throw new MalformedMessageException("not valid protobuf: " + e.getMessage());
    }
  }

  private void expect(int expected) {
    if (wireType != expected) {
      throw new MalformedMessageException(
          "a protobuf field has wire type " + wireType + " in place of " + expected);
    }
  }

  private long varint() {
    // Nearly all have one or two bytes, and code without a loop is far quicker to compile.
    int at = position;
    if (at < end && bytes[at] >= 0) {
      position = at + 1;
      return bytes[at];
    } else if (at + 1 < end && bytes[at + 1] >= 0) {
      position = at + 2;
      return (bytes[at] & 0x7F) | bytes[at + 1] << 7;
    }
    return longVarint();
  }

  private long longVarint() {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE && position < end; shift += 7) {
      byte next = bytes[position++];
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw new MalformedMessageException("a protobuf number does not end");
  }

  private void requireRoom(long count) {
    if (count < 0 || count > end - position) {
      throw new MalformedMessageException("a field runs past the end of its message");
    }
  }

  private int advance(long count) {
    requireRoom(count);
    int start = position;
    position += (int) count;
    return start;
  }
}
