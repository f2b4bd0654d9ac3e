package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** Interaction relevance advisories are on already. */
public final class InteractionRelevanceAdvisorySwitchIsOn extends RTIexception {
  public InteractionRelevanceAdvisorySwitchIsOn(String message) {
    super(message);
  }

  public InteractionRelevanceAdvisorySwitchIsOn(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
