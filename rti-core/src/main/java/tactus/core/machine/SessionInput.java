package tactus.core.machine;

import java.nio.ByteBuffer;
import tactus.core.boundary.Output;
import tactus.core.boundary.SessionSnapshot;
import tactus.core.wire.Extensions;
import tactus.core.wire.FrameReader;
import tactus.core.wire.Frames;

/** What comes from one session's client: its messages, their numbers, and the memory they take. */
final class SessionInput {
  /** What a client may send before it is admitted: ample for a connect, too little to do harm. */
  private static final int UNADMITTED_BYTES = 64 << 10;

  private final SessionOutput output;
  private final FrameReader frames = new FrameReader(UNADMITTED_BYTES);
  private boolean admitted;
  private boolean resumed;
  private int lastTaken = Frames.NONE;
  private long unacknowledgedBytes;
  private long heldByTransport;

  /** What the host was last told that an unfinished large message takes. */
  private long claimedBytes;

  SessionInput(SessionOutput output) {
    this.output = output;
  }

  FrameReader frames() {
    return frames;
  }

  void append(ByteBuffer bytes) {
    unacknowledgedBytes += bytes.remaining();
    frames.append(bytes);
  }

  void setHeldByTransport(long bytes) {
    // These too are answered, or a slow upload would look to its sender like a dead link.
    unacknowledgedBytes += Math.max(0, bytes - heldByTransport);
    heldByTransport = bytes;
  }

  /** Lets the client send messages of full size. */
  void admit(int messageBytes) {
    admitted = true;
    frames.setMaxSize(messageBytes);
  }

  boolean isAdmitted() {
    return admitted;
  }

  boolean isTooMuchUnadmitted() {
    return !admitted && frames.held() + heldByTransport > UNADMITTED_BYTES;
  }

  /** Returns false for a message that was served before a resume, and has been sent again. */
  boolean take(int number) {
    if (resumed && !Frames.isBefore(lastTaken, number)) {
      return false;
    }
    lastTaken = number;
    output.acknowledge(number);
    return true;
  }

  /** Returns the number of the last HLA message that has been served. */
  int lastTaken() {
    return lastTaken;
  }

  boolean hasUnacknowledged() {
    return unacknowledgedBytes > 0;
  }

  boolean isAcknowledgementDue() {
    return unacknowledgedBytes > Extensions.ACKNOWLEDGE_BYTES;
  }

  void onAcknowledgementSent() {
    unacknowledgedBytes = 0;
  }

  /** Tells the host if the memory for large messages has changed. The host may refuse more. */
  void claimMemory() {
    long bytes = frames.excessBytes() + heldByTransport;
    if (bytes != claimedBytes) {
      claimedBytes = bytes;
      output.tellHost(new Output.InputMemory(output.key(), bytes));
    }
  }

  boolean claimsMemory() {
    return claimedBytes > 0;
  }

  /** Gives up the memory that large messages took, unless one is under way. */
  void trim() {
    frames.trim();
    claimMemory();
  }

  /** Forgets what has not been served, such as half a message from a link that has broken. */
  void discard() {
    frames.reset();
    heldByTransport = 0;
    claimMemory();
  }

  void resume() {
    resumed = true;
    discard();
  }

  /** Returns its state, for a session that leaves, and gives its memory up. */
  SessionSnapshot.Incoming depart() {
    var state =
        new SessionSnapshot.Incoming(frames.copyHeld(), lastTaken, resumed, unacknowledgedBytes);
    discard();
    return state;
  }

  void restore(SessionSnapshot.Incoming state) {
    frames.append(state.unread().asReadOnlyByteBuffer());
    lastTaken = state.lastTaken();
    resumed = state.resumed();
    unacknowledgedBytes = state.unacknowledgedBytes();
  }
}
