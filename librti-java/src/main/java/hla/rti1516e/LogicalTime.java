package hla.rti1516e;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** An immutable point on a federation's time axis. */
public interface LogicalTime<T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>>
    extends Comparable<T>, Serializable {
  /** Returns the time that lies the interval after this one. */
  T add(U val) throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

  @Override
  int compareTo(T other);

  /** Returns the interval between the two times, whichever is the later. */
  U distance(T val) throws InvalidLogicalTime;

  void encode(byte[] buffer, int offset) throws CouldNotEncode;

  int encodedLength();

  /** Tells whether this is the latest time. */
  boolean isFinal();

  /** Tells whether this is the earliest time. */
  boolean isInitial();

  /** Returns the time that lies the interval before this one. */
  T subtract(U val) throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

  @Override
  boolean equals(@Nullable Object other);

  @Override
  int hashCode();

  @Override
  String toString();
}
