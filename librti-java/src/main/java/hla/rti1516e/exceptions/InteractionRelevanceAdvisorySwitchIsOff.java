package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** Interaction relevance advisories are off already. */
public final class InteractionRelevanceAdvisorySwitchIsOff extends RTIexception {
  public InteractionRelevanceAdvisorySwitchIsOff(String message) {
    super(message);
  }

  public InteractionRelevanceAdvisorySwitchIsOff(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
