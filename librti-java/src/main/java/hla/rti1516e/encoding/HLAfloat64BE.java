package hla.rti1516e.encoding;

/** An IEEE 754 number of 64 bits, big-endian. */
public interface HLAfloat64BE extends DataElement {
  double getValue();

  void setValue(double value);
}
