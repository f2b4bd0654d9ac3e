package hla.rti1516e.encoding;

/** A signed integer of 64 bits, big-endian. */
public interface HLAinteger64BE extends DataElement {
  long getValue();

  void setValue(long value);
}
