package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The settings given to connect cannot be understood. */
public final class InvalidLocalSettingsDesignator extends RTIexception {
  public InvalidLocalSettingsDesignator(String message) {
    super(message);
  }

  public InvalidLocalSettingsDesignator(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
