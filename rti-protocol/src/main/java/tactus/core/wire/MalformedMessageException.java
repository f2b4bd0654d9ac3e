package tactus.core.wire;

/** The peer sent bytes that are not the Federate Protocol. */
public final class MalformedMessageException extends RuntimeException {
  public MalformedMessageException(String reason) {
    super(reason);
  }
}
