package tactus.librti.engine;

/**
 * Where a {@link FederateSession} stands.
 *
 * <pre>
 * OPENING -> CONNECTING -> LINKED -> CLOSING -> ENDED      Any state can lead to ENDED.
 *                          ^ |  ^
 *                          | v  |
 *                        SILENT -> RESUMING
 *                            |      ^  |
 *                            v      |  v
 *           a link fails -> UNLINKED <-'
 * </pre>
 */
public enum SessionState {
  /** A new session has been asked for. */
  OPENING,
  /** The connect call is on its way. Until it is answered, the executive keeps no place for us. */
  CONNECTING,
  /** The normal state. */
  LINKED,
  /** Nothing has come for a while. The link stays in use while another is dialled. */
  SILENT,
  /** There is no link, and another is being dialled. Calls wait in the history. */
  UNLINKED,
  /** A new link has been asked to take the session over, and carries nothing else yet. */
  RESUMING,
  /** The executive has been told that the session is over. */
  CLOSING,
  /** For good. */
  ENDED;

  /** Returns whether the host's latest link is to be read and written. */
  public boolean usesLink() {
    return this != UNLINKED && this != ENDED;
  }

  /** Returns whether the federate's messages can be written now. */
  boolean carriesMessages() {
    return usesLink() && this != RESUMING;
  }
}
