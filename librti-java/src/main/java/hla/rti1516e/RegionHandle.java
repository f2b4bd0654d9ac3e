package hla.rti1516e;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Identifies a region. */
public interface RegionHandle extends Serializable {
  @Override
  boolean equals(@Nullable Object otherRegionHandle);

  @Override
  int hashCode();

  @Override
  String toString();
}
