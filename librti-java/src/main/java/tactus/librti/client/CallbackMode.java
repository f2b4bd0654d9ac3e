package tactus.librti.client;

/** The standard's two callback models. */
public enum CallbackMode {
  /** On the federate's thread, when it asks. */
  EVOKED,
  /** On a thread of librti's, as they arrive. */
  IMMEDIATE
}
