package hla.rti1516e;

import java.io.Serializable;

/** A federate, and how far it has come in a save. */
public final class FederateHandleSaveStatusPair implements Serializable {
  public final FederateHandle handle;
  public final SaveStatus status;

  public FederateHandleSaveStatusPair(FederateHandle handle, SaveStatus status) {
    this.handle = handle;
    this.status = status;
  }
}
