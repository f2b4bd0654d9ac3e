package tactus.librti.time;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.time.HLAinteger64Interval;
import hla.rti1516e.time.HLAinteger64Time;

/** A point in {@code HLAinteger64Time}. */
record Integer64Time(long value) implements HLAinteger64Time {
  @Override
  public long getValue() {
    return value;
  }

  @Override
  public boolean isInitial() {
    return value == 0;
  }

  @Override
  public boolean isFinal() {
    return value == Long.MAX_VALUE;
  }

  @Override
  public HLAinteger64Interval distance(HLAinteger64Time other) {
    return new Integer64Interval(Math.abs(value - other.getValue()));
  }

  @Override
  public HLAinteger64Time add(HLAinteger64Interval interval) throws IllegalTimeArithmetic {
    return new Integer64Time(TimeArithmetic.add(value, interval.getValue()));
  }

  @Override
  public HLAinteger64Time subtract(HLAinteger64Interval interval) throws IllegalTimeArithmetic {
    return new Integer64Time(TimeArithmetic.subtract(value, interval.getValue()));
  }

  @Override
  public int compareTo(HLAinteger64Time other) {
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
