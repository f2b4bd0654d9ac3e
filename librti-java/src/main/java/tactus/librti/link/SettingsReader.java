package tactus.librti.link;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tactus.core.wire.Frames;

/** Gathers the entries of settings strings. A later entry takes the place of an earlier one. */
final class SettingsReader {
  static final String TLS_SCHEME = "tls://";

  private static final int MAX_PORT = 65535;

  private String host = "";
  private int port;
  private boolean extensions = true;
  private boolean tls;
  private boolean verify = true;
  private @Nullable Path authorities;
  private @Nullable String password;
  private @Nullable Path passwordFile;
  private @Nullable Duration resumeTimeout;

  boolean hasAddress() {
    return !host.isEmpty() || port != 0;
  }

  Settings settings() {
    int usualPort = tls ? Frames.DEFAULT_TLS_PORT : Frames.DEFAULT_PORT;
    return new Settings(
        host.isEmpty() ? "localhost" : host,
        port == 0 ? usualPort : port,
        extensions,
        new Security(tls, verify, authorities, password, passwordFile),
        resumeTimeout);
  }

  void read(@Nullable String text, String source) throws InvalidLocalSettingsDesignator {
    boolean afterPassword = false;
    for (String whole : Objects.requireNonNullElse(text, "").split("[,\r\n]", -1)) {
      String entry = whole.replace("\uFEFF", "").strip();
      try {
        take(entry);
      } catch (IllegalArgumentException e) {
        // It may be the rest of a password that has a comma in it.
        String shown = afterPassword ? "the entry after the password" : "'" + entry + "'";
        throw new InvalidLocalSettingsDesignator(
            shown + " in " + source + ": " + e.getMessage(), e);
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
      case "fedpro.connect.protocol" -> tls = value.equalsIgnoreCase("tls");
      case "tlsverify" -> verify = flag(value);
      case "tlsca" -> authorities = Path.of(value);
      case "password" -> password = value;
      case "passwordfile" -> passwordFile = Path.of(value);
      case "resumetimeout" -> resumeTimeout = seconds(value);
      default -> {}
    }
  }

  private void takeAddress(String text) {
    boolean hasScheme = text.regionMatches(true, 0, TLS_SCHEME, 0, TLS_SCHEME.length());
    tls |= hasScheme;
    String address = hasScheme ? text.substring(TLS_SCHEME.length()) : text;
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
