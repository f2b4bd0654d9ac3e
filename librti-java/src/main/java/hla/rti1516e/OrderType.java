package hla.rti1516e;

/** Whether a message is delivered as it arrives or in the order of its timestamp. */
public enum OrderType {
  RECEIVE,
  TIMESTAMP
}
