package tactus.core.wire;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Cuts a stream of bytes into Federate Protocol messages. */
public final class FrameReader {
  private static final int INITIAL_CAPACITY = 4 << 10;
  private static final int RETAINED_CAPACITY = 1 << 20;

  private final int maxSize;
  private byte[] bytes = new byte[INITIAL_CAPACITY];
  private int start;
  private int end;

  public FrameReader(int maxSize) {
    this.maxSize = maxSize;
  }

  /** Takes in all that remains in {@code source}. */
  public void append(ByteBuffer source) {
    int count = source.remaining();
    makeRoom(count);
    source.get(bytes, end, count);
    end += count;
  }

  /** Returns the next message, or null until the whole of it has arrived. */
  public @Nullable Frame next() {
    if (end - start < Integer.BYTES) {
      return null;
    }
    int size = BigEndian.getInt(bytes, start);
    if (size < Frames.HEADER_SIZE || size > maxSize) {
      throw new MalformedMessageException(
          "a message claims %s bytes; the Federate Protocol here allows %d to %d"
              .formatted(Integer.toUnsignedString(size), Frames.HEADER_SIZE, maxSize));
    }
    if (end - start < size) {
      return null;
    }
    int at = start;
    start += size;
    return new Frame(
        BigEndian.getInt(bytes, at + 4),
        BigEndian.getLong(bytes, at + 8),
        BigEndian.getInt(bytes, at + 20),
        new WireReader(bytes, at + Frames.HEADER_SIZE, start));
  }

  /** Grows with the bytes that arrive, not with the size claimed, so a false one costs nothing. */
  private void makeRoom(int count) {
    int held = end - start;
    if (held > 0 && count <= bytes.length - end) {
      return;
    }
    int needed = held + count;
    boolean oversized = bytes.length > RETAINED_CAPACITY && needed < RETAINED_CAPACITY / 2;
    byte[] target = needed > bytes.length || oversized ? new byte[2 * needed] : bytes;
    System.arraycopy(bytes, start, target, 0, held);
    bytes = target;
    start = 0;
    end = held;
  }
}
