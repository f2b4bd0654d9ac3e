package hla.rti1516e;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** An immutable distance on a federation's time axis, such as a lookahead. */
public interface LogicalTimeInterval<U extends LogicalTimeInterval<U>>
    extends Comparable<U>, Serializable {
  U add(U addend) throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

  @Override
  int compareTo(U other);

  void encode(byte[] buffer, int offset) throws CouldNotEncode;

  int encodedLength();

  /** Tells whether this is the smallest interval above zero. */
  boolean isEpsilon();

  boolean isZero();

  U subtract(U subtrahend) throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

  @Override
  boolean equals(@Nullable Object other);

  @Override
  int hashCode();

  @Override
  String toString();
}
