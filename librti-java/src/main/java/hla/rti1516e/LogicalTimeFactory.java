package hla.rti1516e;

import hla.rti1516e.exceptions.CouldNotDecode;
import java.io.Serializable;

/** Makes and decodes the times and intervals of one time representation. */
public interface LogicalTimeFactory<T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>>
    extends Serializable {
  U decodeInterval(byte[] buffer, int offset) throws CouldNotDecode;

  T decodeTime(byte[] buffer, int offset) throws CouldNotDecode;

  /** Returns the name by which a federation chooses this representation. */
  String getName();

  /** Returns the smallest interval above zero. */
  U makeEpsilon();

  /** Returns the latest time. */
  T makeFinal();

  /** Returns the earliest time. */
  T makeInitial();

  U makeZero();
}
