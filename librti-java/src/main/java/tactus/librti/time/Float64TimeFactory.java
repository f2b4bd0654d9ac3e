package tactus.librti.time;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.time.HLAfloat64Interval;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;

/**
 * Makes the values of {@code HLAfloat64Time}. Adding or subtracting epsilon gives the neighbouring
 * double.
 *
 * <p>Any number can be made into a time or an interval; a service refuses one that is out of range.
 */
public final class Float64TimeFactory implements HLAfloat64TimeFactory {
  public Float64TimeFactory() {}

  @Override
  public String getName() {
    return NAME;
  }

  @Override
  public HLAfloat64Time makeTime(double value) {
    return new Float64Time(value);
  }

  @Override
  public HLAfloat64Time makeInitial() {
    return makeTime(0);
  }

  @Override
  public HLAfloat64Time makeFinal() {
    return makeTime(Double.MAX_VALUE);
  }

  @Override
  public HLAfloat64Time decodeTime(byte[] buffer, int offset) throws CouldNotDecode {
    return makeTime(Double.longBitsToDouble(TimeEncoding.read(buffer, offset)));
  }

  @Override
  public HLAfloat64Interval makeInterval(double value) {
    return new Float64Interval(value);
  }

  @Override
  public HLAfloat64Interval makeZero() {
    return makeInterval(0);
  }

  @Override
  public HLAfloat64Interval makeEpsilon() {
    return makeInterval(Double.MIN_VALUE);
  }

  @Override
  public HLAfloat64Interval decodeInterval(byte[] buffer, int offset) throws CouldNotDecode {
    return makeInterval(Double.longBitsToDouble(TimeEncoding.read(buffer, offset)));
  }
}
