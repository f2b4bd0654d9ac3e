package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate has not asked to acquire the attribute. */
public final class AttributeAcquisitionWasNotRequested extends RTIexception {
  public AttributeAcquisitionWasNotRequested(String message) {
    super(message);
  }

  public AttributeAcquisitionWasNotRequested(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
