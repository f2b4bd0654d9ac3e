package tactus.librti.compact;

import hla.rti1516e.time.HLAfloat64TimeFactory;
import hla.rti1516e.time.HLAinteger64TimeFactory;

/** How a new federation represents logical time. */
public enum TimeType {
  /** {@code HLAfloat64Time}. */
  FLOAT64(HLAfloat64TimeFactory.NAME),
  /** {@code HLAinteger64Time}, on which times and lookaheads must be whole numbers. */
  INTEGER64(HLAinteger64TimeFactory.NAME);

  final String implementationName;

  TimeType(String implementationName) {
    this.implementationName = implementationName;
  }
}
