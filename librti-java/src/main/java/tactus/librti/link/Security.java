package tactus.librti.link;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tactus.text.TextFiles;

/**
 * How librti proves itself to an executive, and the executive to it.
 *
 * @param verify whether TLS checks the executive's certificate and host name
 * @param authorities a PEM file of the certificates to trust, in place of the JVM's
 */
public record Security(
    boolean tls,
    boolean verify,
    @Nullable Path authorities,
    @Nullable String password,
    @Nullable Path passwordFile) {
  public static final String PASSWORD_VARIABLE = "TACTUS_PASSWORD";
  public static final String PASSWORD_FILE_VARIABLE = "TACTUS_PASSWORD_FILE";

  static final Security NONE = new Security(false, true, null, null, null);

  /**
   * Returns the password from the settings, or else from the environment; null if there is none.
   */
  public @Nullable String findPassword(Map<String, String> environment) throws IOException {
    if (password != null) {
      return password;
    }
    String variable = environment.getOrDefault(PASSWORD_VARIABLE, "");
    if (passwordFile == null && !variable.isEmpty()) {
      return variable.strip();
    }
    String named = environment.getOrDefault(PASSWORD_FILE_VARIABLE, "");
    Path file = passwordFile != null || named.isEmpty() ? passwordFile : Path.of(named);
    return file == null ? null : firstLineOf(file);
  }

  private static String firstLineOf(Path file) throws IOException {
    try {
      return TextFiles.readSecret(file, TextFiles.USUAL_MAX_BYTES)
          .strip()
          .lines()
          .findFirst()
          .orElse("")
          .strip();
    } catch (IOException e) {
      throw new LocalFailureException("the password file: " + e.getMessage(), e);
    }
  }

  @Override
  public String toString() {
    return tls ? "TLS" : "plain";
  }
}
