package hla.rti1516e.encoding;

/** A signed integer of 16 bits, little-endian. */
public interface HLAinteger16LE extends DataElement {
  short getValue();

  void setValue(short value);
}
