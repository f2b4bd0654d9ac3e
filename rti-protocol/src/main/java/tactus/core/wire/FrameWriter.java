package tactus.core.wire;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers one side's outgoing messages, and holds them until they are written to the link. */
public final class FrameWriter extends WireWriter {
  /**
   * What another writer needs to go on in this one's place.
   *
   * @param kept null if it keeps no history
   */
  public record State(
      long sessionId,
      int nextNumber,
      int lastReceived,
      @Nullable List<History.Kept> kept,
      int lastDropped) {}

  private long sessionId;
  private int nextNumber;
  private int lastReceived = Frames.NONE;
  private int frameStart;
  private @Nullable History history;

  /**
   * The number of the last HLA message in the buffer that the history lacks, or {@link
   * Frames#NONE}.
   */
  private int lastUnkept = Frames.NONE;

  private int replayEnd;

  public FrameWriter() {
    super(1 << 10);
  }

  public long sessionId() {
    return sessionId;
  }

  public void setSessionId(long sessionId) {
    this.sessionId = sessionId;
  }

  /** Makes later messages acknowledge every HLA message of the peer up to this one. */
  public void acknowledge(int sequenceNumber) {
    lastReceived = sequenceNumber;
  }

  /** From now on, what is cleared goes to {@code history}; or for null, nowhere. */
  public void keepIn(@Nullable History history) {
    this.history = history;
  }

  public boolean keepsHistory() {
    return history != null;
  }

  /** Empties it, whether its messages were written or there was no link to write them to. */
  @Override
  public void clear() {
    if (history != null && lastUnkept != Frames.NONE) {
      history.add(array(), replayEnd, size(), lastUnkept);
    }
    lastUnkept = Frames.NONE;
    replayEnd = 0;
    super.clear();
  }

  /** Appends the kept messages that are later than this one. It must hold no HLA message yet. */
  public void replayAfter(int number) {
    requireNonNull(history).replayAfter(number, this);
    replayEnd = size();
  }

  /** Starts a message, which {@link #end} completes, and returns its sequence number. */
  public int begin(int type) {
    int number = nextNumber;
    nextNumber = Frames.next(number);
    if (type >= Frames.CALL_REQUEST) {
      lastUnkept = number;
    }
    header(type, number);
    return number;
  }

  public void end() {
    BigEndian.putInt(array(), frameStart, size() - frameStart);
  }

  /** Appends a whole control message. */
  public void control(int type, int... payload) {
    if (type == Frames.RESUME_REQUEST || type == Frames.RESUME_STATUS) {
      header(type, Frames.NONE);
    } else {
      begin(type);
    }
    for (int value : payload) {
      rawInt(value);
    }
    end();
  }

  /** Returns its state. It must be empty. */
  public State state() {
    return history == null
        ? new State(sessionId, nextNumber, lastReceived, null, Frames.NONE)
        : new State(sessionId, nextNumber, lastReceived, history.kept(), history.lastDropped());
  }

  /** Goes on from another writer's state. It must be new, and keep an empty history. */
  public void restore(State state) {
    sessionId = state.sessionId();
    nextNumber = state.nextNumber();
    lastReceived = state.lastReceived();
    List<History.Kept> kept = state.kept();
    if (kept == null) {
      history = null;
    } else {
      requireNonNull(history).restore(kept, state.lastDropped());
    }
  }

  private void header(int type, int number) {
    frameStart = size();
    // The size, which is not known yet, and the number make the first eight bytes.
    rawLong(Integer.toUnsignedLong(number));
    rawLong(sessionId);
    rawLong((long) lastReceived << 32 | type);
  }
}
