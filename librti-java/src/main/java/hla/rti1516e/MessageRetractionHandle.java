package hla.rti1516e;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Identifies a timestamped message, so that its sender can retract it. */
public interface MessageRetractionHandle extends Serializable {
  @Override
  boolean equals(@Nullable Object otherMRHandle);

  @Override
  int hashCode();

  @Override
  String toString();
}
