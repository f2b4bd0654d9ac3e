package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** Attribute scope advisories are off already. */
public final class AttributeScopeAdvisorySwitchIsOff extends RTIexception {
  public AttributeScopeAdvisorySwitchIsOff(String message) {
    super(message);
  }

  public AttributeScopeAdvisorySwitchIsOff(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
