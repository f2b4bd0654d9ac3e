package tactus.librti.link;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What the settings string of {@code connect} says.
 *
 * @param extensions whether to ask the executive for the fast path
 * @param resumeTimeout how long to try to resume; null for as long as the executive keeps a place
 * @param linkTimeout how long the executive may be silent before another link is dialled
 * @param netty whether Netty is to carry plain TCP too, as it does TLS and WebSocket
 */
public record Settings(
    String host,
    int port,
    boolean extensions,
    Security security,
    @Nullable Duration resumeTimeout,
    Duration linkTimeout,
    boolean webSocket,
    boolean netty) {
  public static final String VARIABLE = "TACTUS_RTI";

  /**
   * Settings, and where their address came from.
   *
   * @param origin as words for a message
   */
  public record Found(Settings settings, String origin) {}

  public Settings(String host, int port, boolean extensions) {
    this(host, port, extensions, Security.NONE, null);
  }

  public Settings(
      String host,
      int port,
      boolean extensions,
      Security security,
      @Nullable Duration resumeTimeout) {
    this(
        host,
        port,
        extensions,
        security,
        resumeTimeout,
        SettingsReader.DEFAULT_LINK_TIMEOUT,
        false,
        false);
  }

  /**
   * Reads a settings string. Keys that are not ours are passed over, since federates carry those of
   * the RTI that they were written for.
   *
   * @param variable the value of {@link #VARIABLE}, which counts if the string gives no address
   */
  public static Found find(@Nullable String text, @Nullable String variable)
      throws InvalidSettingsException {
    SettingsReader reader = new SettingsReader();
    reader.read(text, "the settings");
    if (reader.hasAddress()) {
      return new Found(reader.settings(), "from the settings");
    }
    reader.read(variable, "the variable " + VARIABLE);
    return new Found(
        reader.settings(),
        reader.hasAddress()
            ? "from " + VARIABLE
            : "the default, as neither the settings nor " + VARIABLE + " give one");
  }

  /** Returns the settings that {@link #find} gives, with the exception of the 2010 API. */
  public static Settings parse(@Nullable String text, @Nullable String variable)
      throws InvalidLocalSettingsDesignator {
    return findFor2010(text, variable).settings();
  }

  /** The same for their origin. */
  public static String originOf(@Nullable String text, @Nullable String variable)
      throws InvalidLocalSettingsDesignator {
    return findFor2010(text, variable).origin();
  }

  private static Found findFor2010(@Nullable String text, @Nullable String variable)
      throws InvalidLocalSettingsDesignator {
    try {
      return find(text, variable);
    } catch (InvalidSettingsException e) {
      throw new InvalidLocalSettingsDesignator(String.valueOf(e.getMessage()), e);
    }
  }

  public String address() {
    return scheme() + authority();
  }

  String authority() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }

  private String scheme() {
    if (webSocket) {
      return security.tls() ? "wss://" : "ws://";
    }
    return security.tls() ? "tls://" : "";
  }
}
