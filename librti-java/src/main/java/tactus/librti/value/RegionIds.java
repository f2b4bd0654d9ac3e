package tactus.librti.value;

import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import java.util.LinkedHashSet;

/** librti's {@link RegionHandleSet}. */
public final class RegionIds extends LinkedHashSet<RegionHandle> implements RegionHandleSet {
  @Override
  public RegionIds clone() {
    return (RegionIds) super.clone();
  }
}
