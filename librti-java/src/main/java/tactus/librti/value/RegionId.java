package tactus.librti.value;

import hla.rti1516e.RegionHandle;

/** librti's {@link RegionHandle}. */
public final class RegionId extends Id implements RegionHandle {
  public RegionId(int number) {
    super(number);
  }
}
