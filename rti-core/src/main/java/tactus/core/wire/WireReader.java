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

  private final byte[] bytes;
  private final int end;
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

  public byte[] bytes() {
    return nested().rest();
  }

  /** Reads a handle, time or the like: a message whose first field is its bytes. */
  public WireReader data() {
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
    WireReader data = data();
    return data.remaining() == Integer.BYTES ? data.rawInt() : Handles.INVALID;
  }

  public long time() {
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

  private int advance(long count) {
    if (count < 0 || count > end - position) {
      throw new MalformedMessageException("a field runs past the end of its message");
    }
    int start = position;
    position += (int) count;
    return start;
  }
}
