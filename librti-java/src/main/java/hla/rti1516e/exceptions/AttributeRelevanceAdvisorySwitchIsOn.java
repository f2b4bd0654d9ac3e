package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** Attribute relevance advisories are on already. */
public final class AttributeRelevanceAdvisorySwitchIsOn extends RTIexception {
  public AttributeRelevanceAdvisorySwitchIsOn(String message) {
    super(message);
  }

  public AttributeRelevanceAdvisorySwitchIsOn(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
