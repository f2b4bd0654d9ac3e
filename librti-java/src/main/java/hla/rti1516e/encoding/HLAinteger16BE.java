package hla.rti1516e.encoding;

/** A signed integer of 16 bits, big-endian. */
public interface HLAinteger16BE extends DataElement {
  short getValue();

  void setValue(short value);
}
