package tactus.core.wire;

/**
 * One Federate Protocol message as it was received.
 *
 * @param payload valid only until its {@link FrameReader} is given more bytes
 */
public record Frame(int sequenceNumber, long sessionId, int type, WireReader payload) {}
