package tactus.core.boundary;

import com.google.protobuf.ByteString;
import tactus.core.fedpro.CallRequest;
import tactus.core.wire.FrameWriter;

/**
 * The whole state of a session on its way to the federation that it joins. It travels as a value,
 * so a federation's inputs can be played without those of any other core.
 *
 * @param seemsCpp whether the client looks like Pitch's C++ one
 * @param joinNumber the sequence number of {@code join}, which has not been answered yet
 */
public record SessionSnapshot(
    Input.Opened opened,
    String peerHost,
    boolean linkClosed,
    ClientTerms terms,
    boolean seemsCpp,
    Incoming incoming,
    FrameWriter.State outgoing,
    int joinNumber,
    CallRequest join) {
  /**
   * The state of what comes from the client.
   *
   * @param unread what it sent behind the join
   * @param lastTaken the number of its last HLA message that has been served
   * @param resumed whether it may send again what has been served
   */
  public record Incoming(
      ByteString unread, int lastTaken, boolean resumed, long unacknowledgedBytes) {}
}
