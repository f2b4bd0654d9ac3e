package tactus.exec.server;

/** The ways in which the Federate Protocol is carried. */
public enum Transport {
  TCP(""),
  TLS("tls://"),
  WEBSOCKET("ws://"),
  SECURE_WEBSOCKET("wss://");

  private final String scheme;

  Transport(String scheme) {
    this.scheme = scheme;
  }

  /** What stands before its address. */
  public String scheme() {
    return scheme;
  }

  public boolean isEncrypted() {
    return this == TLS || this == SECURE_WEBSOCKET;
  }

  boolean isWebSocket() {
    return this == WEBSOCKET || this == SECURE_WEBSOCKET;
  }
}
