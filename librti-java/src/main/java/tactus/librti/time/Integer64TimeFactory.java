package tactus.librti.time;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.time.HLAinteger64Interval;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;

/**
 * Makes the values of {@code HLAinteger64Time}. Arithmetic is exact over all 64 bits.
 *
 * <p>Any number can be made into a time or an interval; a service refuses one that is out of range.
 */
public final class Integer64TimeFactory implements HLAinteger64TimeFactory {
  public Integer64TimeFactory() {}

  @Override
  public String getName() {
    return NAME;
  }

  @Override
  public HLAinteger64Time makeTime(long value) {
    return new Integer64Time(value);
  }

  @Override
  public HLAinteger64Time makeInitial() {
    return makeTime(0);
  }

  @Override
  public HLAinteger64Time makeFinal() {
    return makeTime(Long.MAX_VALUE);
  }

  @Override
  public HLAinteger64Time decodeTime(byte[] buffer, int offset) throws CouldNotDecode {
    return makeTime(TimeEncoding.read(buffer, offset));
  }

  @Override
  public HLAinteger64Interval makeInterval(long value) {
    return new Integer64Interval(value);
  }

  @Override
  public HLAinteger64Interval makeZero() {
    return makeInterval(0);
  }

  @Override
  public HLAinteger64Interval makeEpsilon() {
    return makeInterval(1);
  }

  @Override
  public HLAinteger64Interval decodeInterval(byte[] buffer, int offset) throws CouldNotDecode {
    return makeInterval(TimeEncoding.read(buffer, offset));
  }
}
