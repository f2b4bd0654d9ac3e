package tactus.librti.value;

import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.exceptions.RegionDoesNotContainSpecifiedDimension;
import java.util.LinkedHashMap;
import java.util.Map;
import tactus.core.fedpro.ConveyedRegion;
import tactus.core.fedpro.DimensionAndRange;
import tactus.core.wire.Handles;

/**
 * A region that came with a message. It is the ranges themselves, as they were when it was sent.
 */
public record ConveyedRegionId(Map<DimensionHandle, RangeBounds> ranges) implements RegionHandle {
  public static ConveyedRegionId of(ConveyedRegion region) {
    Map<DimensionHandle, RangeBounds> ranges = new LinkedHashMap<>();
    for (DimensionAndRange each : region.getDimensionAndRangeList()) {
      ranges.put(
          new DimensionId(Handles.of(each.getDimensionHandle())),
          FromWire.of(each.getRangeBounds()));
    }
    return new ConveyedRegionId(ranges);
  }

  public DimensionHandleSet dimensions() {
    DimensionHandleSet set = new DimensionIds();
    set.addAll(ranges.keySet());
    return set;
  }

  public RangeBounds bounds(DimensionHandle dimension)
      throws RegionDoesNotContainSpecifiedDimension {
    RangeBounds bounds = ranges.get(dimension);
    if (bounds == null) {
      throw new RegionDoesNotContainSpecifiedDimension(
          "the conveyed region has no dimension " + dimension);
    }
    return bounds;
  }
}
