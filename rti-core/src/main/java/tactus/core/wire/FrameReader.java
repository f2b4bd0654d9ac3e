package tactus.core.wire;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Cuts a stream of bytes into Federate Protocol messages. */
public final class FrameReader {
  private static final int INITIAL_CAPACITY = 4 << 10;
  private static final int RETAINED_CAPACITY = 1 << 20;

  private final int maxSize;
  private byte[] bytes = new byte[INITIAL_CAPACITY];
  private final WireReader payload = new WireReader(bytes);
  private boolean wasLarge;
  private int current;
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
    return advance() ? new Frame(sequenceNumber(), sessionId(), type(), payload.copy()) : null;
  }

  /**
   * Moves to the next message if the whole of it has arrived, making no garbage. Its parts are
   * valid until this is called again, or more bytes are taken in.
   */
  public boolean advance() {
    if (end - start < Integer.BYTES) {
      return false;
    }
    int size = BigEndian.getInt(bytes, start);
    if (size < Frames.HEADER_SIZE || size > maxSize) {
      throw new MalformedMessageException(
          "a message claims %s bytes; the Federate Protocol here allows %d to %d"
              .formatted(Integer.toUnsignedString(size), Frames.HEADER_SIZE, maxSize));
    }
    if (end - start < size) {
      return false;
    }
    wasLarge |= size > RETAINED_CAPACITY / 2;
    current = start;
    start += size;
    payload.reset(bytes, current + Frames.HEADER_SIZE, start);
    return true;
  }

  public int sequenceNumber() {
    return BigEndian.getInt(bytes, current + 4);
  }

  public long sessionId() {
    return BigEndian.getLong(bytes, current + 8);
  }

  public int type() {
    return BigEndian.getInt(bytes, current + 20);
  }

  public WireReader payload() {
    return payload;
  }

  /** Grows with the bytes that arrive, not with the size claimed, so a false one costs nothing. */
  private void makeRoom(int count) {
    int held = end - start;
    if (held > 0 && count <= bytes.length - end && !wasLarge) {
      return;
    }
    int needed = held + count;
    // Fresh memory is slow, so a buffer that large messages keep filling is kept.
    boolean inLargeMessage =
        held >= Integer.BYTES && BigEndian.getInt(bytes, start) > RETAINED_CAPACITY / 2;
    boolean oversized =
        bytes.length > RETAINED_CAPACITY
            && needed < RETAINED_CAPACITY / 2
            && !inLargeMessage
            && !wasLarge;
    wasLarge = false;
    byte[] target = needed > bytes.length || oversized ? new byte[2 * needed] : bytes;
    System.arraycopy(bytes, start, target, 0, held);
    bytes = target;
    start = 0;
    end = held;
  }
}
