package tactus.librti.time;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.time.HLAfloat64Interval;
import hla.rti1516e.time.HLAfloat64Time;

/** A point in {@code HLAfloat64Time}. */
record Float64Time(double value) implements HLAfloat64Time {
  Float64Time {
    // Minus zero would be unequal to zero, and earlier.
    value += 0.0;
  }

  @Override
  public double getValue() {
    return value;
  }

  @Override
  public boolean isInitial() {
    return value == 0;
  }

  @Override
  public boolean isFinal() {
    return value == Double.MAX_VALUE;
  }

  @Override
  public HLAfloat64Interval distance(HLAfloat64Time other) {
    return new Float64Interval(Math.abs(value - other.getValue()));
  }

  @Override
  public HLAfloat64Time add(HLAfloat64Interval interval) throws IllegalTimeArithmetic {
    return new Float64Time(TimeArithmetic.add(value, interval.getValue()));
  }

  @Override
  public HLAfloat64Time subtract(HLAfloat64Interval interval) throws IllegalTimeArithmetic {
    return new Float64Time(TimeArithmetic.subtract(value, interval.getValue()));
  }

  @Override
  public int compareTo(HLAfloat64Time other) {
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
