package hla.rti1516e.encoding;

/** A signed integer of 64 bits, little-endian. */
public interface HLAinteger64LE extends DataElement {
  long getValue();

  void setValue(long value);
}
