package tactus.librti.engine;

/** Why a new link could not be had. It decides how long the session goes on trying. */
public enum DialFailure {
  /** The executive's host answered, and no executive did: its process is probably gone. */
  REFUSED,
  /** Nothing answered. The executive may well be alive behind a network that is down. */
  UNREACHABLE
}
