package tactus.core.wire;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts a stream of bytes into Federate Protocol messages. */
public final class FrameReader {
  private static final int INITIAL_CAPACITY = 4 << 10;
  private static final int RETAINED_CAPACITY = 1 << 20;

  private int maxSize;
  private byte[] bytes = new byte[INITIAL_CAPACITY];
  private final WireReader payload = new WireReader(bytes);
  private boolean wasLarge;
  private int current;
  private int start;
  private int end;

  public FrameReader(int maxSize) {
    this.maxSize = maxSize;
  }

  public void setMaxSize(int maxSize) {
    this.maxSize = maxSize;
  }

  /** Returns how many bytes it has that are not yet part of a message that it has given. */
  public int held() {
    return end - start;
  }

  /** Returns a copy of the bytes that {@link #held} counts. */
  public ByteString copyHeld() {
    return ByteString.copyFrom(bytes, start, held());
  }

  /** Returns the size of its buffer if a large message has made that grow, and otherwise 0. */
  public int excessBytes() {
    return bytes.length > RETAINED_CAPACITY ? bytes.length : 0;
  }

  /** Gives up the memory that large messages took, unless one is under way. */
  public void trim() {
    if (excessBytes() > 0 && held() < RETAINED_CAPACITY / 4) {
      bytes = Arrays.copyOfRange(bytes, start, start + Math.max(held(), INITIAL_CAPACITY));
      end = held();
      start = 0;
      payload.reset(bytes, 0, 0);
    }
  }

  /** Forgets what it holds, such as half a message from a link that has broken. */
  public void reset() {
    start = 0;
    end = 0;
    trim();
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
          "a message claims %s bytes; the Federate Protocol here allows %s to %s"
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
    return BigEndian.getInt(bytes, current + Frames.NUMBER_OFFSET);
  }

  public long sessionId() {
    return BigEndian.getLong(bytes, current + Frames.SESSION_OFFSET);
  }

  /** Returns the number of the latest HLA message that its sender has received. */
  public int lastReceived() {
    return BigEndian.getInt(bytes, current + Frames.LAST_RECEIVED_OFFSET);
  }

  public int type() {
    return BigEndian.getInt(bytes, current + Frames.TYPE_OFFSET);
  }

  public WireReader payload() {
    return payload;
  }

  /**
   * Grows with the bytes that arrive, not with the size claimed, so a false claim takes no memory.
   */
  private void makeRoom(int count) {
    int held = end - start;
    if (held > 0 && count <= bytes.length - end && !wasLarge) {
      return;
    }
    int needed = held + count;
    // Allocating is slow, so a buffer that large messages keep filling is kept.
    int claimed = held >= Integer.BYTES ? BigEndian.getInt(bytes, start) : 0;
    boolean inLargeMessage = claimed > RETAINED_CAPACITY / 2;
    boolean oversized =
        bytes.length > RETAINED_CAPACITY
            && needed < RETAINED_CAPACITY / 2
            && !inLargeMessage
            && !wasLarge;
    wasLarge = false;
    long enough =
        inLargeMessage ? Math.max(needed, (long) claimed + RETAINED_CAPACITY / 4) : Long.MAX_VALUE;
    byte[] target =
        needed > bytes.length || oversized ? new byte[(int) Math.min(2L * needed, enough)] : bytes;
    System.arraycopy(bytes, start, target, 0, held);
    bytes = target;
    start = 0;
    end = held;
  }
}
