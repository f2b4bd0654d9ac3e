package tactus.librti.link;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tactus.core.wire.Frames;

/**
 * What the settings string of {@code connect} says.
 *
 * @param extensions whether to ask the executive for the fast path
 */
public record Settings(String host, int port, boolean extensions) {
  public static final String VARIABLE = "TACTUS_RTI";

  private static final Settings UNSET = new Settings("", 0, true);
  private static final int MAX_PORT = 65535;

  /**
   * Reads a settings string. Keys that are not ours are passed over, since federates carry those of
   * the RTI that they were written for.
   *
   * @param variable the value of {@link #VARIABLE}, which counts if the string gives no address
   */
  public static Settings parse(@Nullable String text, @Nullable String variable)
      throws InvalidLocalSettingsDesignator {
    Settings given = UNSET.with(text, "the settings");
    if (given.host.isEmpty() && given.port == 0) {
      given = given.with(variable, "the variable " + VARIABLE);
    }
    return new Settings(
        given.host.isEmpty() ? "localhost" : given.host,
        given.port == 0 ? Frames.DEFAULT_PORT : given.port,
        given.extensions);
  }

  public String address() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }

  private Settings with(@Nullable String text, String source)
      throws InvalidLocalSettingsDesignator {
    Settings settings = this;
    for (String entry : Objects.requireNonNullElse(text, "").split("[,\r\n]", -1)) {
      try {
        settings = settings.withEntry(entry.replace("\uFEFF", "").strip());
      } catch (IllegalArgumentException e) {
        throw new InvalidLocalSettingsDesignator(
            "'" + entry.strip() + "' in " + source + ": " + e.getMessage(), e);
      }
    }
    return settings;
  }

  private Settings withEntry(String entry) {
    if (entry.isEmpty() || entry.startsWith("#")) {
      return this;
    }
    int equals = entry.indexOf('=');
    if (equals < 0) {
      return withAddress(entry);
    }
    String value = entry.substring(equals + 1).strip();
    return switch (entry.substring(0, equals).strip().toLowerCase(Locale.ROOT)) {
      case "crcaddress", "address" -> withAddress(value);
      case "crchost", "host", "fedpro.connect.hostname" -> withHost(value);
      case "crcport", "port", "fedpro.connect.port" -> withPort(value);
      case "extensions" -> new Settings(host, port, flag(value));
      default -> this;
    };
  }

  private Settings withAddress(String address) {
    int colon = address.lastIndexOf(':');
    boolean bareIpv6 = !address.startsWith("[") && address.indexOf(':') != colon;
    return colon < 0 || bareIpv6 || address.endsWith("]")
        ? withHost(address)
        : withHost(address.substring(0, colon)).withPort(address.substring(colon + 1));
  }

  private Settings withHost(String text) {
    String bare =
        text.startsWith("[") && text.endsWith("]") ? text.substring(1, text.length() - 1) : text;
    if (!bare.matches("[\\p{L}\\p{N}._:%-]+")) {
      throw new IllegalArgumentException("expected host, host:port or key=value");
    }
    return new Settings(bare, port, extensions);
  }

  private Settings withPort(String text) {
    int number = text.matches("[0-9]{1,5}") ? Integer.parseInt(text) : 0;
    if (number < 1 || number > MAX_PORT) {
      throw new IllegalArgumentException("a port is a number from 1 to 65535");
    }
    return new Settings(host, number, extensions);
  }

  private static boolean flag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "on" -> true;
      case "false", "off" -> false;
      default -> throw new IllegalArgumentException("expected true or false");
    };
  }
}
