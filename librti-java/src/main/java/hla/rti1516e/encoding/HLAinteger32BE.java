package hla.rti1516e.encoding;

/** A signed integer of 32 bits, big-endian. */
public interface HLAinteger32BE extends DataElement {
  int getValue();

  void setValue(int value);
}
