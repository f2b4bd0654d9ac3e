package tactus.core.model;

/** The order in which an update or interaction asks to be delivered. */
public enum Order {
  RECEIVE,
  TIMESTAMP
}
