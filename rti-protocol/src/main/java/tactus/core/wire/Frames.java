package tactus.core.wire;

/** The numbers in the 24-byte header that starts every Federate Protocol message. */
public final class Frames {
  public static final int DEFAULT_PORT = 15164;
  public static final int PROTOCOL_VERSION = 1;
  public static final int DEFAULT_TLS_PORT = 15165;
  public static final int HEADER_SIZE = 24;

  static final int NUMBER_OFFSET = 4;
  static final int SESSION_OFFSET = 8;
  static final int LAST_RECEIVED_OFFSET = 16;
  static final int TYPE_OFFSET = 20;

  /** The largest message that the executive takes, unless it is set up otherwise. */
  public static final int MAX_SIZE = 64 << 20;

  /** In place of a sequence number. */
  public static final int NONE = 0x80000000;

  public static final int NEW_SESSION = 1;
  public static final int NEW_SESSION_STATUS = 2;
  public static final int HEARTBEAT = 3;
  public static final int HEARTBEAT_RESPONSE = 4;
  public static final int TERMINATE_SESSION = 5;
  public static final int SESSION_TERMINATED = 6;
  public static final int RESUME_REQUEST = 10;
  public static final int RESUME_STATUS = 11;
  public static final int CALL_REQUEST = 20;
  public static final int CALL_RESPONSE = 21;
  public static final int CALLBACK_REQUEST = 22;
  public static final int CALLBACK_RESPONSE = 23;

  public static final int STATUS_SUCCESS = 0;
  public static final int STATUS_UNSUPPORTED_VERSION = 1;
  public static final int STATUS_INVALID_SESSION = 1;
  public static final int STATUS_OUT_OF_RESOURCES = 2;
  public static final int STATUS_MESSAGES_MISSING = 2;

  private Frames() {}

  /** Sequence numbers count modulo 2^31. */
  public static int next(int sequenceNumber) {
    return (sequenceNumber + 1) & Integer.MAX_VALUE;
  }

  /** Returns whether one sequence number comes before another, by less than half the cycle. */
  public static boolean isBefore(int one, int other) {
    return (one - other) << 1 < 0;
  }
}
