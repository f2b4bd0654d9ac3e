package tactus.librti.engine;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Predicate;
import tactus.core.wire.BigEndian;
import tactus.core.wire.Callback;
import tactus.core.wire.WireReader;

/**
 * The callbacks that have arrived and are not delivered yet. Deliveries wait as the bytes that they
 * came as, so a backlog is no work for the collector.
 */
final class CallbackQueue {
  private static final int INITIAL_CAPACITY = 4 << 10;
  private static final int RETAINED_CAPACITY = 1 << 20;

  /** An entry starts with its sequence number and its length. */
  private static final int HEAD_SIZE = 2 * Integer.BYTES;

  /** In place of a length: the entry is the next of {@link #parsed}. */
  private static final int PARSED = -1;

  private record Parsed(Callback callback, int size) {}

  private final Queue<Parsed> parsed = new ArrayDeque<>();
  private byte[] bytes = new byte[INITIAL_CAPACITY];
  private final WireReader reader = new WireReader(bytes);
  private int start;
  private int end;
  private long parsedBytes;
  private int count;

  int count() {
    return count;
  }

  long bytes() {
    return end - start + parsedBytes;
  }

  void add(int sequenceNumber, WireReader request) {
    int length = request.remaining();
    begin(sequenceNumber, length);
    request.copyTo(bytes, end);
    end += length;
  }

  /** Adds a callback that has been read already, from {@code size} bytes. */
  void add(int sequenceNumber, Callback callback, int size) {
    begin(sequenceNumber, PARSED);
    parsed.add(new Parsed(callback, size));
    parsedBytes += size;
  }

  /**
   * Moves the oldest into {@code current}, if there is one. One that cannot be read throws, and is
   * gone.
   */
  boolean take(CurrentCallback current) {
    if (start == end) {
      return false;
    }
    int sequenceNumber = BigEndian.getInt(bytes, start);
    int length = BigEndian.getInt(bytes, start + Integer.BYTES);
    start += HEAD_SIZE;
    count--;
    if (length == PARSED) {
      Parsed next = parsed.remove();
      parsedBytes -= next.size();
      current.set(sequenceNumber, next.callback());
    } else {
      reader.reset(bytes, start, start + length);
      start += length;
      current.readDelivery(sequenceNumber, reader);
    }
    return true;
  }

  void clear() {
    parsed.clear();
    parsedBytes = 0;
    start = end;
    count = 0;
  }

  void removeIf(Predicate<Callback> unwanted) {
    CurrentCallback current = new CurrentCallback();
    for (int left = count; left > 0; left--) {
      long before = bytes();
      take(current);
      Callback callback = current.toCallback();
      if (!unwanted.test(callback)) {
        add(current.sequenceNumber(), callback, (int) (before - bytes()));
      }
    }
  }

  private void begin(int sequenceNumber, int length) {
    int needed = HEAD_SIZE + Math.max(length, 0);
    if (start == end || needed > bytes.length - end) {
      makeRoom(needed);
    }
    BigEndian.putInt(bytes, end, sequenceNumber);
    BigEndian.putInt(bytes, end + Integer.BYTES, length);
    end += HEAD_SIZE;
    count++;
  }

  private void makeRoom(int needed) {
    int held = end - start;
    int wanted = Math.addExact(held, needed);
    boolean resized =
        wanted > bytes.length - Math.min(bytes.length / 2, 8 << 20)
            || (held == 0 && bytes.length > RETAINED_CAPACITY);
    byte[] target =
        resized
            ? new byte
                [Math.max(INITIAL_CAPACITY, (int) Math.min(2L * wanted, wanted + (16L << 20)))]
            : bytes;
    System.arraycopy(bytes, start, target, 0, held);
    bytes = target;
    start = 0;
    end = held;
  }
}
