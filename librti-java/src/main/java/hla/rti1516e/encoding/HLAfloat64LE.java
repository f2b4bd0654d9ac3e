package hla.rti1516e.encoding;

/** An IEEE 754 number of 64 bits, little-endian. */
public interface HLAfloat64LE extends DataElement {
  double getValue();

  void setValue(double value);
}
