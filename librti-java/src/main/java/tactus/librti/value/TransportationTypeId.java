package tactus.librti.value;

import hla.rti1516e.TransportationTypeHandle;

/** librti's {@link TransportationTypeHandle}. */
public final class TransportationTypeId extends Id implements TransportationTypeHandle {
  public TransportationTypeId(int number) {
    super(number);
  }
}
