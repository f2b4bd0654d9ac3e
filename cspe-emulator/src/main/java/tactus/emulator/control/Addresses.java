package tactus.emulator.control;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import tactus.emulator.input.Failures;

/** Socket addresses as users write them. */
public final class Addresses {
  /** Where an emulator listens, and a handler looks for it, unless told otherwise. */
  public static final String DEFAULT_HOST = "127.0.0.1";

  public static final int DEFAULT_PORT = 15_170;

  private Addresses() {}

  /** A port that only this machine can reach; 0 takes a free one. */
  public static InetSocketAddress loopback(int port) {
    return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
  }

  /** Gives {@code host:port}, with an IPv6 host in brackets. */
  public static String format(InetSocketAddress address) {
    String host =
        address.isUnresolved() ? address.getHostString() : address.getAddress().getHostAddress();
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
  }

  /** The failure to report when binding to {@code address} has failed. */
  public static IOException cannotListen(InetSocketAddress address, Throwable cause) {
    String reason = cause instanceof IOException io ? Failures.reason(io) : cause.getMessage();
    return new IOException("cannot listen on " + format(address) + ": " + reason, cause);
  }

  /**
   * Reads {@code host:port}, or a port alone for this machine.
   *
   * @throws IllegalArgumentException for anything else, with a message for the user
   */
  public static InetSocketAddress parse(String text) {
    int colon = text.lastIndexOf(':');
    String host = colon < 0 ? DEFAULT_HOST : text.substring(0, colon);
    String digits = text.substring(colon + 1);
    int port = digits.matches("\\d{1,5}") ? Integer.parseInt(digits) : 0;
    if (host.isEmpty() || port < 1 || port > 65_535) {
      throw new IllegalArgumentException(
          "expected HOST:PORT or PORT, with a port from 1 to 65535, but found '" + text + "'");
    }
    return new InetSocketAddress(host, port);
  }
}
