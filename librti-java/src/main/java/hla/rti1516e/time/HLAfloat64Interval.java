package hla.rti1516e.time;

import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;

/** A time interval held as a double. */
public interface HLAfloat64Interval extends LogicalTimeInterval<HLAfloat64Interval> {
  @Override
  HLAfloat64Interval add(HLAfloat64Interval addend)
      throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

  @Override
  int compareTo(HLAfloat64Interval other);

  @Override
  void encode(byte[] buffer, int offset) throws CouldNotEncode;

  @Override
  int encodedLength();

  double getValue();

  @Override
  boolean isEpsilon();

  @Override
  boolean isZero();

  @Override
  HLAfloat64Interval subtract(HLAfloat64Interval subtrahend)
      throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;
}
