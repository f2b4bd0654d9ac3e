package hla.rti1516e.encoding;

/** An IEEE 754 number of 32 bits, little-endian. */
public interface HLAfloat32LE extends DataElement {
  float getValue();

  void setValue(float value);
}
