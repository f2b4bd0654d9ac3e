package hla.rti1516e.encoding;

/** A truth value, encoded as a 4-byte big-endian 0 or 1. */
public interface HLAboolean extends DataElement {
  boolean getValue();

  void setValue(boolean value);
}
