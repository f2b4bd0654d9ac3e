package hla.rti1516e;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The name and time representation of a federation execution. */
public final class FederationExecutionInformation implements Serializable {
  public final String federationExecutionName;
  public final String logicalTimeImplementationName;

  public FederationExecutionInformation(
      String federationExecutionName, String logicalTimeImplementationName) {
    this.federationExecutionName = federationExecutionName;
    this.logicalTimeImplementationName = logicalTimeImplementationName;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FederationExecutionInformation that
        && Objects.equals(federationExecutionName, that.federationExecutionName)
        && Objects.equals(logicalTimeImplementationName, that.logicalTimeImplementationName);
  }

  @Override
  public int hashCode() {
    return Objects.hash(federationExecutionName, logicalTimeImplementationName);
  }
}
