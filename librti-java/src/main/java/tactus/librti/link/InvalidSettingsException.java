package tactus.librti.link;

/** A settings string has an entry that cannot be read. Each edition has its own name for that. */
public final class InvalidSettingsException extends Exception {
  InvalidSettingsException(String message, Throwable cause) {
    super(message, cause);
  }
}
