package hla.rti1516e.encoding;

/** A 4-byte count, then that many big-endian UTF-16 code units. */
public interface HLAunicodeString extends DataElement {
  String getValue();

  void setValue(String value);
}
