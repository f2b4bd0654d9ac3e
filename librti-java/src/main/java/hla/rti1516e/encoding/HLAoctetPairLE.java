package hla.rti1516e.encoding;

/** Two uninterpreted octets, little-endian. */
public interface HLAoctetPairLE extends DataElement {
  short getValue();

  void setValue(short value);
}
