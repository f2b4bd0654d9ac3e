package tactus.librti.value;

import hla.rti1516e.FederateHandle;

/** librti's {@link FederateHandle}. */
public final class FederateId extends Id implements FederateHandle {
  public FederateId(int number) {
    super(number);
  }
}
