package hla.rti1516e.encoding;

/** Two uninterpreted octets, big-endian. */
public interface HLAoctetPairBE extends DataElement {
  short getValue();

  void setValue(short value);
}
