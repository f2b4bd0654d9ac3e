package hla.rti1516e.encoding;

/** One 8-bit character. */
public interface HLAASCIIchar extends DataElement {
  byte getValue();

  void setValue(byte value);
}
