package hla.rti1516e.encoding;

/** A 4-byte count, then that many 8-bit characters. */
public interface HLAASCIIstring extends DataElement {
  String getValue();

  void setValue(String value);
}
