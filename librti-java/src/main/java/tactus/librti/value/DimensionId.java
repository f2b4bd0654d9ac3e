package tactus.librti.value;

import hla.rti1516e.DimensionHandle;

/** librti's {@link DimensionHandle}. */
public final class DimensionId extends Id implements DimensionHandle {
  public DimensionId(int number) {
    super(number);
  }
}
