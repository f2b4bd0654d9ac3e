package tactus.exec.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tactus.core.wire.Frames;
import tactus.exec.access.Identity;
import tactus.exec.access.PasswordFile;
import tactus.exec.server.ExecSettings;
import tactus.exec.server.Transport;

/** The options of {@code tactus exec} that say where it listens, and whom it lets in. */
final class AccessOptions {
  private static final int MAX_PORT = 65535;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description = "The address to listen on (default: ${DEFAULT-VALUE}).")
  private String bind = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The TCP port; 0 takes a free one (default: ${DEFAULT-VALUE}).")
  private int port = Frames.DEFAULT_PORT;

  @Option(
      names = "--passwords",
      paramLabel = "FILE",
      description = "Lets in only clients with a password that 'tactus password' has put in FILE.")
  private @Nullable Path passwords;

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      description = "Serves TLS 1.3 too, with this PEM certificate and any that follow it.")
  private @Nullable Path certificate;

  @Option(
      names = "--tls-key",
      paramLabel = "FILE",
      description = "Its PEM key (default: in the certificate's file).")
  private @Nullable Path key;

  @Option(names = "--tls-port", paramLabel = "N", description = "The port of TLS (default: 15165).")
  private @Nullable Integer tlsPort;

  @Option(names = "--tls-only", description = "Leaves the plain TCP port closed.")
  private boolean tlsOnly;

  @Option(names = "--ws-port", paramLabel = "N", description = "Serves WebSocket on this port.")
  private @Nullable Integer webSocketPort;

  @Option(
      names = "--wss-port",
      paramLabel = "N",
      description = "Serves secure WebSocket on this port.")
  private @Nullable Integer secureWebSocketPort;

  @Option(
      names = "--allow-origin",
      paramLabel = "URL",
      description =
          "Lets the web pages of this origin open WebSockets, and the console go by its name. It may be repeated.")
  private List<String> origins = new ArrayList<>();

  /**
   * Returns the address of each transport that is asked for.
   *
   * @throws IllegalArgumentException with the reason, for the user
   */
  Map<Transport, InetSocketAddress> addresses() {
    if (certificate == null
        && (key != null || tlsPort != null || tlsOnly || secureWebSocketPort != null)) {
      throw new IllegalArgumentException(
          "--tls-key, --tls-port, --tls-only and --wss-port need --tls-cert");
    } else if (tlsOnly && webSocketPort != null) {
      throw new IllegalArgumentException(
          "--ws-port is not encrypted, so it cannot go with --tls-only");
    }
    Map<Transport, InetSocketAddress> addresses = new EnumMap<>(Transport.class);
    if (!tlsOnly) {
      addresses.put(Transport.TCP, address("--port", port));
    }
    if (certificate != null) {
      addresses.put(
          Transport.TLS,
          address("--tls-port", tlsPort == null ? Frames.DEFAULT_TLS_PORT : tlsPort));
    }
    if (webSocketPort != null) {
      addresses.put(Transport.WEBSOCKET, address("--ws-port", webSocketPort));
    }
    if (secureWebSocketPort != null) {
      addresses.put(Transport.SECURE_WEBSOCKET, address("--wss-port", secureWebSocketPort));
    }
    return addresses;
  }

  private InetSocketAddress address(String option, int number) {
    return address("--bind", bind, option, number);
  }

  static InetSocketAddress address(String bindOption, String bind, String option, int number) {
    if (number < 0 || number > MAX_PORT) {
      throw new IllegalArgumentException(option + " must be from 0 to 65535, but is " + number);
    }
    InetSocketAddress address = new InetSocketAddress(bind, number);
    if (address.isUnresolved()) {
      throw new IllegalArgumentException(
          bindOption + " '" + bind + "' is no address or known host");
    }
    return address;
  }

  void applyTo(ExecSettings settings) throws IOException {
    addresses().forEach(settings::listen);
    for (String origin : origins) {
      if (!origin.matches("(?i)null|[a-z][a-z0-9+.-]*://[^/\\s]+/?")) {
        throw new IllegalArgumentException(
            "--allow-origin takes a scheme and a host, such as https://example.org, not '"
                + origin
                + "'");
      }
      settings.allowOrigin(origin);
    }
    if (certificate != null) {
      settings.identity(Identity.read(certificate, key == null ? certificate : key));
    }
    if (passwords != null) {
      settings.passwords(PasswordFile.read(passwords));
    }
  }

  /** Says who can connect, where that may not be what the user expects. */
  Optional<String> advice() {
    Map<Transport, InetSocketAddress> addresses = addresses();
    if (addresses.values().iterator().next().getAddress().isLoopbackAddress()) {
      return Optional.of(
          "Only this machine can connect. To open it to a LAN: tactus exec --bind 0.0.0.0");
    } else if (passwords == null) {
      return Optional.of(
          "Warning: there is no password, so anyone who can reach this machine can join. See 'tactus password --help'.");
    } else if (!addresses.keySet().stream().allMatch(Transport::isEncrypted)) {
      return Optional.of(
          "Warning: without TLS, passwords cross the network in clear. See --tls-cert and --tls-only.");
    }
    return Optional.empty();
  }

  boolean isGuarded() {
    return certificate != null || passwords != null;
  }

  boolean hasCertificate() {
    return certificate != null;
  }

  /** The same for a console at this address. */
  Optional<String> adviceOnConsole(InetSocketAddress console) {
    if (console.getAddress().isLoopbackAddress() || (passwords != null && certificate != null)) {
      return Optional.empty();
    }
    return Optional.of(
        passwords == null
            ? "Warning: there is no password, so anyone who can reach the console can evict federates."
            : "Warning: without TLS, the console's password crosses the network in clear. See --tls-cert.");
  }
}
