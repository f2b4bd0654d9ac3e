package tactus.librti.value;

import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import java.util.LinkedHashSet;

/** librti's {@link DimensionHandleSet}. */
public final class DimensionIds extends LinkedHashSet<DimensionHandle>
    implements DimensionHandleSet {
  @Override
  public DimensionIds clone() {
    return (DimensionIds) super.clone();
  }
}
