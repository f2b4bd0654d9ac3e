package hla.rti1516e.encoding;

/** An IEEE 754 number of 32 bits, big-endian. */
public interface HLAfloat32BE extends DataElement {
  float getValue();

  void setValue(float value);
}
