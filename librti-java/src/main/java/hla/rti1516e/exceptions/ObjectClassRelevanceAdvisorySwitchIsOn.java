package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** Object class relevance advisories are on already. */
public final class ObjectClassRelevanceAdvisorySwitchIsOn extends RTIexception {
  public ObjectClassRelevanceAdvisorySwitchIsOn(String message) {
    super(message);
  }

  public ObjectClassRelevanceAdvisorySwitchIsOn(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
