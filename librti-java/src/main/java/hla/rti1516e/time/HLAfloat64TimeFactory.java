package hla.rti1516e.time;

import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.exceptions.CouldNotDecode;

/** Makes the times and intervals of {@code HLAfloat64Time}. */
public interface HLAfloat64TimeFactory
    extends LogicalTimeFactory<HLAfloat64Time, HLAfloat64Interval> {
  String NAME = "HLAfloat64Time";

  @Override
  HLAfloat64Interval decodeInterval(byte[] buffer, int offset) throws CouldNotDecode;

  @Override
  HLAfloat64Time decodeTime(byte[] buffer, int offset) throws CouldNotDecode;

  @Override
  String getName();

  @Override
  HLAfloat64Interval makeEpsilon();

  @Override
  HLAfloat64Time makeFinal();

  @Override
  HLAfloat64Time makeInitial();

  HLAfloat64Interval makeInterval(double value);

  HLAfloat64Time makeTime(double value);

  @Override
  HLAfloat64Interval makeZero();
}
