package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** Attribute scope advisories are on already. */
public final class AttributeScopeAdvisorySwitchIsOn extends RTIexception {
  public AttributeScopeAdvisorySwitchIsOn(String message) {
    super(message);
  }

  public AttributeScopeAdvisorySwitchIsOn(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
