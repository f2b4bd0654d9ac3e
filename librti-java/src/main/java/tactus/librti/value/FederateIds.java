package tactus.librti.value;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;
import java.util.LinkedHashSet;

/** librti's {@link FederateHandleSet}. */
public final class FederateIds extends LinkedHashSet<FederateHandle> implements FederateHandleSet {
  @Override
  public FederateIds clone() {
    return (FederateIds) super.clone();
  }
}
