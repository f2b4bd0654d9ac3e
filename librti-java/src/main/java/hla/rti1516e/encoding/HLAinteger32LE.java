package hla.rti1516e.encoding;

/** A signed integer of 32 bits, little-endian. */
public interface HLAinteger32LE extends DataElement {
  int getValue();

  void setValue(int value);
}
