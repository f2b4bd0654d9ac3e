package tactus.librti.link;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What the settings string of {@code connect} says.
 *
 * @param extensions whether to ask the executive for the fast path
 * @param resumeTimeout how long to try to resume; null for as long as the executive keeps a place
 */
public record Settings(
    String host,
    int port,
    boolean extensions,
    Security security,
    @Nullable Duration resumeTimeout) {
  public static final String VARIABLE = "TACTUS_RTI";

  public Settings(String host, int port, boolean extensions) {
    this(host, port, extensions, Security.NONE, null);
  }

  /**
   * Reads a settings string. Keys that are not ours are passed over, since federates carry those of
   * the RTI that they were written for.
   *
   * @param variable the value of {@link #VARIABLE}, which counts if the string gives no address
   */
  public static Settings parse(@Nullable String text, @Nullable String variable)
      throws InvalidLocalSettingsDesignator {
    SettingsReader reader = new SettingsReader();
    reader.read(text, "the settings");
    if (!reader.hasAddress()) {
      reader.read(variable, "the variable " + VARIABLE);
    }
    return reader.settings();
  }

  /** Says which of the two gave the address, for a message. */
  public static String originOf(@Nullable String text, @Nullable String variable)
      throws InvalidLocalSettingsDesignator {
    SettingsReader reader = new SettingsReader();
    reader.read(text, "the settings");
    if (reader.hasAddress()) {
      return "from the settings";
    }
    reader.read(variable, "the variable " + VARIABLE);
    return reader.hasAddress()
        ? "from " + VARIABLE
        : "the default, as neither the settings nor " + VARIABLE + " give one";
  }

  public String address() {
    return (security.tls() ? SettingsReader.TLS_SCHEME : "")
        + (host.contains(":") ? "[" + host + "]" : host)
        + ":"
        + port;
  }
}
