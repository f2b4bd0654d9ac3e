package tactus.core.logicaltime;

import static tactus.core.exception.ExceptionName.COULD_NOT_CREATE_LOGICAL_TIME_FACTORY;
import static tactus.core.exception.ExceptionName.INVALID_LOGICAL_TIME;
import static tactus.core.exception.ExceptionName.INVALID_LOOKAHEAD;

/**
 * The standard's two logical time implementations.
 *
 * <p>A time or an interval is held as the 64 bits that stand for it on the wire. The bits of
 * doubles that are not negative order as the doubles do, so both kinds compare as plain longs, and
 * only arithmetic differs.
 */
public enum TimeKind {
  FLOAT64("HLAfloat64Time", Double.doubleToRawLongBits(Double.MAX_VALUE)) {
    @Override
    public long add(long time, long interval) {
      return bits(Math.min(value(time) + value(interval), Double.MAX_VALUE));
    }

    @Override
    public long distance(long earlier, long later) {
      return bits(value(later) - value(earlier));
    }

    @Override
    public String format(long time) {
      return Double.toString(value(time));
    }

    @Override
    long withoutNegativeZero(long time) {
      return value(time) == 0 ? 0 : time;
    }

    @Override
    boolean isNumber(long time) {
      return Double.isFinite(value(time));
    }
  },

  INTEGER64("HLAinteger64Time", Long.MAX_VALUE) {
    @Override
    public long add(long time, long interval) {
      long sum = time + interval;
      return sum < 0 ? Long.MAX_VALUE : sum;
    }

    @Override
    public long distance(long earlier, long later) {
      return later - earlier;
    }

    @Override
    public String format(long time) {
      return Long.toString(time);
    }

    @Override
    long withoutNegativeZero(long time) {
      return time;
    }

    @Override
    boolean isNumber(long time) {
      return true;
    }
  };

  public static final long INITIAL = 0;

  private final String standardName;
  private final long finalTime;

  TimeKind(String standardName, long finalTime) {
    this.standardName = standardName;
    this.finalTime = finalTime;
  }

  /** Returns the implementation with this name; the empty name stands for the float. */
  public static TimeKind named(String name) {
    for (TimeKind kind : values()) {
      if (kind.standardName.equals(name)) {
        return kind;
      }
    }
    if (name.isEmpty()) {
      return FLOAT64;
    }
    throw COULD_NOT_CREATE_LOGICAL_TIME_FACTORY.because(
        "there is no time implementation '" + name + "'; use HLAfloat64Time or HLAinteger64Time");
  }

  public String standardName() {
    return standardName;
  }

  public long finalTime() {
    return finalTime;
  }

  /** Returns a time that a federate gave, fit for comparing. It may lie before the initial time. */
  public long checkTime(long time) {
    if (!isNumber(time)) {
      throw INVALID_LOGICAL_TIME.because(
          format(time) + " is not a time; the final time is " + format(finalTime));
    }
    return withoutNegativeZero(time);
  }

  /** Returns a lookahead that a federate gave, fit for adding. */
  public long checkLookahead(long interval) {
    long lookahead = withoutNegativeZero(interval);
    if (!isNumber(lookahead) || lookahead < 0) {
      throw INVALID_LOOKAHEAD.because(
          "a lookahead must be finite and not negative, but is " + format(interval));
    }
    return lookahead;
  }

  /** Adds two values that are not negative. The sum stops at the final time. */
  public abstract long add(long time, long interval);

  public abstract long distance(long earlier, long later);

  public abstract String format(long time);

  /** Returns a time or an interval as the number that it stands for. */
  public Number number(long time) {
    if (this == FLOAT64) {
      return value(time);
    }
    return time;
  }

  abstract long withoutNegativeZero(long time);

  abstract boolean isNumber(long time);

  private static double value(long bits) {
    return Double.longBitsToDouble(bits);
  }

  private static long bits(double value) {
    return Double.doubleToRawLongBits(value);
  }
}
