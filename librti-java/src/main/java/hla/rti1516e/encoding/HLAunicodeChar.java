package hla.rti1516e.encoding;

/** One UTF-16 code unit, big-endian. */
public interface HLAunicodeChar extends DataElement {
  short getValue();

  void setValue(short value);
}
