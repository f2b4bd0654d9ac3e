package tactus.librti.compact;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLookahead;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import org.jspecify.annotations.Nullable;

/**
 * Converts between doubles and a federation's times, never rounding. The final time is infinity.
 */
final class TimeScale {
  private static final double LARGEST_INTEGER = 0x1p63;

  private final LogicalTimeFactory<?, ?> factory;

  TimeScale(LogicalTimeFactory<?, ?> factory) throws CouldNotCreateLogicalTimeFactory {
    if (!(factory instanceof HLAfloat64TimeFactory || factory instanceof HLAinteger64TimeFactory)) {
      throw new CouldNotCreateLogicalTimeFactory(
          "The compact API needs HLAfloat64Time or HLAinteger64Time, but the federation uses "
              + factory.getName());
    }
    this.factory = factory;
  }

  LogicalTime<?, ?> time(double value) throws InvalidLogicalTime {
    if (!isValid(value)) {
      throw new InvalidLogicalTime(refusal("time", value));
    }
    // Casting infinity gives the largest long, which is the final time.
    return factory instanceof HLAfloat64TimeFactory floats
        ? floats.makeTime(Math.min(value, Double.MAX_VALUE))
        : ((HLAinteger64TimeFactory) factory).makeTime((long) value);
  }

  LogicalTimeInterval<?> lookahead(double value) throws InvalidLookahead {
    if (!isValid(value)) {
      throw new InvalidLookahead(refusal("lookahead", value));
    }
    return factory instanceof HLAfloat64TimeFactory floats
        ? floats.makeInterval(Math.min(value, Double.MAX_VALUE))
        : ((HLAinteger64TimeFactory) factory).makeInterval((long) value);
  }

  /** Returns NaN for no time. */
  static double valueOf(@Nullable LogicalTime<?, ?> time) throws InvalidLogicalTime {
    if (time == null) {
      return Double.NaN;
    }
    if (time.isFinal()) {
      return Double.POSITIVE_INFINITY;
    }
    if (time instanceof HLAfloat64Time floatTime) {
      return floatTime.getValue();
    }
    long exact = ((HLAinteger64Time) time).getValue();
    double value = (double) exact;
    if ((long) value != exact) {
      throw new InvalidLogicalTime(
          "The time "
              + exact
              + " has more digits than a double holds; use the standard API for it");
    }
    return value;
  }

  private boolean isValid(double value) {
    if (factory instanceof HLAfloat64TimeFactory || value == Double.POSITIVE_INFINITY) {
      return value >= 0;
    }
    return value >= 0 && value <= LARGEST_INTEGER && value == Math.rint(value);
  }

  private String refusal(String what, double value) {
    String rule =
        factory instanceof HLAfloat64TimeFactory
            ? "zero or more"
            : "a whole number from 0 to 2^63 - 1";
    return "The %s %s must be %s, as the federation uses %s"
        .formatted(what, value, rule, factory.getName());
  }
}
