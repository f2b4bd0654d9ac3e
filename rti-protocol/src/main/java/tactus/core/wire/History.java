package tactus.core.wire;

import com.google.protobuf.ByteString;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * The messages that one side has written, until the other acknowledges them, so that a resume can
 * send them again. They are kept in the batches in which they left, so an acknowledgement costs the
 * same however many it covers.
 */
public final class History {
  private static final int BLOCK_BYTES = 16 << 10;
  private static final int MAX_SPARE_BYTES = 2 << 20;

  private static final class Batch {
    final byte[] bytes;
    int size;

    /** The number of its last HLA message. */
    int lastNumber;

    Batch(int capacity) {
      bytes = new byte[capacity];
    }
  }

  /** A copy of one batch, with the number of its last HLA message. */
  public record Kept(ByteString frames, int lastNumber) {}

  private final Deque<Batch> batches = new ArrayDeque<>();

  /** Acknowledged batches are used again, since allocating is slow. */
  private final Deque<Batch> spare = new ArrayDeque<>();

  private final long limitBytes;
  private long bytes;
  private int spareBytes;
  private int largest;
  private int lastDropped = Frames.NONE;

  /** Past {@code limitBytes} and two of its largest batches, it forgets the oldest. */
  public History(long limitBytes) {
    this.limitBytes = limitBytes;
  }

  /** Returns how much memory the unacknowledged messages take. */
  public long bytes() {
    return bytes;
  }

  /** Returns the number of the latest message that it no longer has, or {@link Frames#NONE}. */
  public int lastDropped() {
    return lastDropped;
  }

  List<Kept> kept() {
    return batches.stream()
        .map(batch -> new Kept(ByteString.copyFrom(batch.bytes, 0, batch.size), batch.lastNumber))
        .toList();
  }

  /** Fills an empty history with what another kept. */
  void restore(List<Kept> kept, int dropped) {
    lastDropped = dropped;
    kept.forEach(
        each -> add(each.frames().toByteArray(), 0, each.frames().size(), each.lastNumber()));
  }

  void add(byte[] frames, int start, int end, int lastNumber) {
    int length = end - start;
    Batch batch = batches.peekLast();
    if (batch == null || length > batch.bytes.length - batch.size) {
      batch = open(length);
    }
    System.arraycopy(frames, start, batch.bytes, batch.size, length);
    batch.size += length;
    batch.lastNumber = lastNumber;
  }

  private Batch open(int length) {
    largest = Math.max(largest, length);
    while (bytes + length > limitBytes + 2L * largest) {
      dropOldest();
    }
    Batch batch = spare.pollLast();
    spareBytes -= batch == null ? 0 : batch.bytes.length;
    if (batch == null || batch.bytes.length < length) {
      batch = new Batch((length / BLOCK_BYTES + 1) * BLOCK_BYTES);
    }
    batches.add(batch);
    bytes += batch.bytes.length;
    return batch;
  }

  /**
   * Takes a peer's word that it has every message up to this one, which may be {@link Frames#NONE}.
   */
  public void acknowledge(int number) {
    while (number != Frames.NONE
        && !batches.isEmpty()
        && !Frames.isBefore(number, batches.element().lastNumber)) {
      dropOldest();
    }
  }

  private void dropOldest() {
    Batch batch = batches.remove();
    lastDropped = batch.lastNumber;
    bytes -= batch.bytes.length;
    if (spareBytes + batch.bytes.length <= MAX_SPARE_BYTES) {
      batch.size = 0;
      spare.add(batch);
      spareBytes += batch.bytes.length;
    }
  }

  /** Returns whether it has every message later than this one, which may be {@link Frames#NONE}. */
  public boolean hasAllAfter(int number) {
    return lastDropped == Frames.NONE
        || (number != Frames.NONE && !Frames.isBefore(number, lastDropped));
  }

  /**
   * Appends the HLA messages later than this one, as they were. Control messages are not sent
   * again.
   */
  void replayAfter(int number, WireWriter out) {
    for (Batch batch : batches) {
      for (int at = 0; at < batch.size; at += BigEndian.getInt(batch.bytes, at)) {
        boolean isHla =
            BigEndian.getInt(batch.bytes, at + Frames.TYPE_OFFSET) >= Frames.CALL_REQUEST;
        int own = BigEndian.getInt(batch.bytes, at + Frames.NUMBER_OFFSET);
        if (isHla && (number == Frames.NONE || Frames.isBefore(number, own))) {
          out.raw(batch.bytes, at, BigEndian.getInt(batch.bytes, at));
        }
      }
    }
  }
}
