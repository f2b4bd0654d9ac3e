package tactus.librti.time;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.time.HLAinteger64Interval;

/** A distance in {@code HLAinteger64Time}. */
record Integer64Interval(long value) implements HLAinteger64Interval {
  @Override
  public long getValue() {
    return value;
  }

  @Override
  public boolean isZero() {
    return value == 0;
  }

  @Override
  public boolean isEpsilon() {
    return value == 1;
  }

  @Override
  public HLAinteger64Interval add(HLAinteger64Interval interval) throws IllegalTimeArithmetic {
    return new Integer64Interval(TimeArithmetic.add(value, interval.getValue()));
  }

  @Override
  public HLAinteger64Interval subtract(HLAinteger64Interval interval) throws IllegalTimeArithmetic {
    return new Integer64Interval(TimeArithmetic.subtract(value, interval.getValue()));
  }

  @Override
  public int compareTo(HLAinteger64Interval other) {
    return Long.compare(value, other.getValue());
  }

  @Override
  public int encodedLength() {
    return TimeEncoding.LENGTH;
  }

  @Override
  public void encode(byte[] buffer, int offset) throws CouldNotEncode {
    TimeEncoding.write(value, buffer, offset);
  }

  @Override
  public String toString() {
    return Long.toString(value);
  }
}
