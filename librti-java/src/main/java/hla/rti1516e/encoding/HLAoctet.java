package hla.rti1516e.encoding;

/** One uninterpreted octet. */
public interface HLAoctet extends DataElement {
  byte getValue();

  void setValue(byte value);
}
