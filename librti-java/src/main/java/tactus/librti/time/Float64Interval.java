package tactus.librti.time;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.time.HLAfloat64Interval;

/** A distance in {@code HLAfloat64Time}. */
record Float64Interval(double value) implements HLAfloat64Interval {
  Float64Interval {
    // Minus zero would be unequal to zero, and earlier.
    value += 0.0;
  }

  @Override
  public double getValue() {
    return value;
  }

  @Override
  public boolean isZero() {
    return value == 0;
  }

  @Override
  public boolean isEpsilon() {
    return value == Double.MIN_VALUE;
  }

  @Override
  public HLAfloat64Interval add(HLAfloat64Interval interval) throws IllegalTimeArithmetic {
    return new Float64Interval(TimeArithmetic.add(value, interval.getValue()));
  }

  @Override
  public HLAfloat64Interval subtract(HLAfloat64Interval interval) throws IllegalTimeArithmetic {
    return new Float64Interval(TimeArithmetic.subtract(value, interval.getValue()));
  }

  @Override
  public int compareTo(HLAfloat64Interval other) {
    return Double.compare(value, other.getValue());
  }

  @Override
  public int encodedLength() {
    return TimeEncoding.LENGTH;
  }

  @Override
  public void encode(byte[] buffer, int offset) throws CouldNotEncode {
    TimeEncoding.write(Double.doubleToLongBits(value), buffer, offset);
  }

  @Override
  public String toString() {
    return Double.toString(value);
  }
}
