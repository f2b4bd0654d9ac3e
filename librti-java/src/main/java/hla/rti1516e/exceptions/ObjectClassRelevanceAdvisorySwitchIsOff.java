package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** Object class relevance advisories are off already. */
public final class ObjectClassRelevanceAdvisorySwitchIsOff extends RTIexception {
  public ObjectClassRelevanceAdvisorySwitchIsOff(String message) {
    super(message);
  }

  public ObjectClassRelevanceAdvisorySwitchIsOff(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
