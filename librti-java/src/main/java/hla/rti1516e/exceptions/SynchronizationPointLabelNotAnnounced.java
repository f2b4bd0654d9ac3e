package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The synchronization point has not been announced to this federate. */
public final class SynchronizationPointLabelNotAnnounced extends RTIexception {
  public SynchronizationPointLabelNotAnnounced(String message) {
    super(message);
  }

  public SynchronizationPointLabelNotAnnounced(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
