package hla.rti1516e;

import java.io.Serializable;

/** Makes an empty {@link FederateHandleSet}. */
public interface FederateHandleSetFactory extends Serializable {
  FederateHandleSet create();
}
