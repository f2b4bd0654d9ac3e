package tactus.core.wire;

/** Numbers one side's outgoing messages, and holds them until they are written to the link. */
public final class FrameWriter extends WireWriter {
  private long sessionId;
  private int nextNumber;
  private int lastReceived = Frames.NONE;
  private int frameStart;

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

  /** Starts a message, which {@link #end} completes, and returns its sequence number. */
  public int begin(int type) {
    int number = nextNumber;
    nextNumber = Frames.next(number);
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

  private void header(int type, int number) {
    frameStart = size();
    // The size, which is not known yet, and the number make the first eight bytes.
    rawLong(Integer.toUnsignedLong(number));
    rawLong(sessionId);
    rawLong((long) lastReceived << 32 | type);
  }
}
