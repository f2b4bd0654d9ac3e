package hla.rti1516e;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A federate's handles before and after a restore, and how far it has come. */
public final class FederateRestoreStatus implements Serializable {
  public final FederateHandle preRestoreHandle;
  public final @Nullable FederateHandle postRestoreHandle;
  public final RestoreStatus status;

  public FederateRestoreStatus(
      FederateHandle preRestoreHandle,
      @Nullable FederateHandle postRestoreHandle,
      RestoreStatus status) {
    this.preRestoreHandle = preRestoreHandle;
    this.postRestoreHandle = postRestoreHandle;
    this.status = status;
  }
}
