package hla.rti1516e;

import hla.rti1516e.exceptions.CouldNotDecode;

/** Whether a message is delivered as it arrives or in the order of its timestamp. */
public enum OrderType {
  RECEIVE(1),
  TIMESTAMP(2);

  private final byte code;

  OrderType(int code) {
    this.code = (byte) code;
  }

  public int encodedLength() {
    return 1;
  }

  /** Writes one byte: 1 for receive order, 2 for timestamp order. */
  public void encode(byte[] buffer, int offset) {
    buffer[offset] = code;
  }

  /** Reads what {@link #encode} wrote. */
  public static OrderType decode(byte[] buffer, int offset) throws CouldNotDecode {
    for (OrderType type : values()) {
      if (offset >= 0 && offset < buffer.length && buffer[offset] == type.code) {
        return type;
      }
    }
    throw new CouldNotDecode("There is no order type, 1 or 2, at offset " + offset);
  }
}
