package tactus.librti.value;

import static tactus.core.exception.ExceptionName.INVALID_LOGICAL_TIME;
import static tactus.core.exception.ExceptionName.INVALID_LOOKAHEAD;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.time.HLAfloat64Interval;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import hla.rti1516e.time.HLAinteger64Interval;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import org.jspecify.annotations.Nullable;
import tactus.core.logicaltime.TimeKind;
import tactus.librti.time.Float64TimeFactory;
import tactus.librti.time.Integer64TimeFactory;

/** Turns the API's times into the 64 bits that the core works with, and back. */
public record TimeCodec(TimeKind kind) {
  private static final HLAfloat64TimeFactory FLOATS = new Float64TimeFactory();
  private static final HLAinteger64TimeFactory INTEGERS = new Integer64TimeFactory();

  private static final TimeCodec OF_FLOATS = new TimeCodec(TimeKind.FLOAT64);
  private static final TimeCodec OF_INTEGERS = new TimeCodec(TimeKind.INTEGER64);

  public static TimeCodec of(TimeKind kind) {
    return kind == TimeKind.FLOAT64 ? OF_FLOATS : OF_INTEGERS;
  }

  public LogicalTimeFactory<?, ?> factory() {
    return kind == TimeKind.FLOAT64 ? FLOATS : INTEGERS;
  }

  public LogicalTime<?, ?> time(long bits) {
    return kind == TimeKind.FLOAT64
        ? FLOATS.makeTime(Double.longBitsToDouble(bits))
        : INTEGERS.makeTime(bits);
  }

  public LogicalTimeInterval<?> interval(long bits) {
    return kind == TimeKind.FLOAT64
        ? FLOATS.makeInterval(Double.longBitsToDouble(bits))
        : INTEGERS.makeInterval(bits);
  }

  public long bits(@Nullable LogicalTime<?, ?> time) {
    if (kind == TimeKind.FLOAT64 && time instanceof HLAfloat64Time value) {
      return Double.doubleToRawLongBits(value.getValue());
    }
    if (kind == TimeKind.INTEGER64 && time instanceof HLAinteger64Time value) {
      return value.getValue();
    }
    throw INVALID_LOGICAL_TIME.because(mismatch(time));
  }

  public long bits(@Nullable LogicalTimeInterval<?> interval) {
    if (kind == TimeKind.FLOAT64 && interval instanceof HLAfloat64Interval value) {
      return Double.doubleToRawLongBits(value.getValue());
    }
    if (kind == TimeKind.INTEGER64 && interval instanceof HLAinteger64Interval value) {
      return value.getValue();
    }
    throw INVALID_LOOKAHEAD.because(mismatch(interval));
  }

  private String mismatch(@Nullable Object given) {
    return given + " is not from the federation's time factory, " + kind.standardName();
  }
}
