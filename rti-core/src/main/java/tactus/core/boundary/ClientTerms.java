package tactus.core.boundary;

import tactus.core.wire.Edition;

/**
 * What a client and the executive agreed on when it connected.
 *
 * @param multicast whether the client follows a multicast plan
 */
public record ClientTerms(Edition edition, Kind kind, boolean multicast) {
  /** The terms of a client that has not connected. */
  public static final ClientTerms DEFAULT = new ClientTerms(Edition.HLA4, Kind.PLAIN, false);

  /** Which of librti's extensions a client uses. */
  public enum Kind {
    /** None: it speaks only the standard's protocol. */
    PLAIN,
    /** It mirrors its state. It acknowledges nothing, so its session cannot be resumed. */
    FAST_PATH,
    /** It mirrors its state, and resumes within a fraction of a second. */
    PROMPT_RESUME
  }

  public boolean hasFastPath() {
    return kind != Kind.PLAIN;
  }

  public boolean resumesPromptly() {
    return kind == Kind.PROMPT_RESUME;
  }
}
