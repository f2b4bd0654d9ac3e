package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** Attribute relevance advisories are off already. */
public final class AttributeRelevanceAdvisorySwitchIsOff extends RTIexception {
  public AttributeRelevanceAdvisorySwitchIsOff(String message) {
    super(message);
  }

  public AttributeRelevanceAdvisorySwitchIsOff(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
