package tactus.librti.link;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tactus.core.wire.Frames;
import tactus.librti.engine.ConnectOptions;

/** Gathers the entries of settings strings. A later entry takes the place of an earlier one. */
final class SettingsReader {
  static final Duration DEFAULT_LINK_TIMEOUT =
      Duration.ofNanos(ConnectOptions.DEFAULT_LINK_TIMEOUT_NANOS);

  private static final Pattern SCHEME = Pattern.compile("(?i)(tls|wss?)://");
  private static final int WEBSOCKET_PORT = 80;
  private static final int SECURE_WEBSOCKET_PORT = 443;

  private static final int MAX_PORT = 65535;

  private String host = "";
  private int port;
  private boolean extensions = true;
  private boolean tls;
  private boolean webSocket;
  private boolean netty;
  private Duration linkTimeout = DEFAULT_LINK_TIMEOUT;
  private boolean verify = true;
  private @Nullable Path authorities;
  private @Nullable String password;
  private @Nullable Path passwordFile;
  private @Nullable Duration resumeTimeout;

  boolean hasAddress() {
    return !host.isEmpty() || port != 0;
  }

  Settings settings() {
    return new Settings(
        host.isEmpty() ? "localhost" : host,
        port == 0 ? usualPort() : port,
        extensions,
        new Security(tls, verify, authorities, password, passwordFile),
        resumeTimeout,
        linkTimeout,
        webSocket,
        netty);
  }

  private int usualPort() {
    if (webSocket) {
      return tls ? SECURE_WEBSOCKET_PORT : WEBSOCKET_PORT;
    }
    return tls ? Frames.DEFAULT_TLS_PORT : Frames.DEFAULT_PORT;
  }

  void read(@Nullable String text, String source) throws InvalidSettingsException {
    boolean afterPassword = false;
    for (String whole : Objects.requireNonNullElse(text, "").split("[,\r\n]", -1)) {
      String entry = whole.replace("\uFEFF", "").strip();
      try {
        take(entry);
      } catch (IllegalArgumentException e) {
        // It may be the rest of a password that has a comma in it.
        String shown = afterPassword ? "the entry after the password" : "'" + entry + "'";
        throw new InvalidSettingsException(shown + " in " + source + ": " + e.getMessage(), e);
      }
      afterPassword = entry.matches("(?i)password\\s*=.*");
    }
  }

  private void take(String entry) {
    if (entry.isEmpty() || entry.startsWith("#")) {
      return;
    }
    int equals = entry.indexOf('=');
    String value = entry.substring(equals + 1).strip();
    switch (equals < 0 ? "address" : entry.substring(0, equals).strip().toLowerCase(Locale.ROOT)) {
      case "crcaddress", "address" -> takeAddress(value);
      case "crchost", "host", "fedpro.connect.hostname" -> takeHost(value);
      case "crcport", "port", "fedpro.connect.port" -> takePort(value);
      case "extensions" -> extensions = flag(value);
      case "tls" -> tls = flag(value);
      case "fedpro.connect.protocol" -> takeProtocol(value.toLowerCase(Locale.ROOT));
      case "netty" -> netty = flag(value);
      case "tlsverify" -> verify = flag(value);
      case "tlsca" -> authorities = Path.of(value);
      case "password" -> password = value;
      case "passwordfile" -> passwordFile = Path.of(value);
      case "resumetimeout" -> resumeTimeout = seconds(value);
      case "linktimeout" -> takeLinkTimeout(seconds(value));
      default -> {}
    }
  }

  private void takeLinkTimeout(Duration timeout) {
    if (timeout.isZero()) {
      throw new IllegalArgumentException("expected at least 1 second");
    }
    linkTimeout = timeout;
  }

  private void takeProtocol(String name) {
    tls = name.equals("tls") || name.equals("websocketsecure");
    webSocket = name.equals("websocket") || name.equals("websocketsecure");
  }

  private void takeAddress(String text) {
    String address = text;
    Matcher scheme = SCHEME.matcher(text);
    if (scheme.lookingAt()) {
      tls |= !scheme.group(1).equalsIgnoreCase("ws");
      webSocket = !scheme.group(1).equalsIgnoreCase("tls");
      // People write a URL with its root path.
      address = text.substring(scheme.end()).replaceFirst("/$", "");
    }
    int colon = address.lastIndexOf(':');
    boolean bareIpv6 = !address.startsWith("[") && address.indexOf(':') != colon;
    if (colon < 0 || bareIpv6 || address.endsWith("]")) {
      takeHost(address);
    } else {
      takeHost(address.substring(0, colon));
      takePort(address.substring(colon + 1));
    }
  }

  private void takeHost(String text) {
    host = text.startsWith("[") && text.endsWith("]") ? text.substring(1, text.length() - 1) : text;
    if (!host.matches("[\\p{L}\\p{N}._:%-]+")) {
      throw new IllegalArgumentException("expected host, host:port or key=value");
    }
  }

  private void takePort(String text) {
    port = text.matches("[0-9]{1,5}") ? Integer.parseInt(text) : 0;
    if (port < 1 || port > MAX_PORT) {
      throw new IllegalArgumentException("a port is a number from 1 to 65535");
    }
  }

  private static Duration seconds(String text) {
    if (!text.matches("[0-9]{1,7}")) {
      throw new IllegalArgumentException("expected a whole number of seconds");
    }
    return Duration.ofSeconds(Integer.parseInt(text));
  }

  private static boolean flag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "on" -> true;
      case "false", "off" -> false;
      default -> throw new IllegalArgumentException("expected true or false");
    };
  }
}
