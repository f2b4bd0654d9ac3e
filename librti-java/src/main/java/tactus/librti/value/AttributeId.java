package tactus.librti.value;

import hla.rti1516e.AttributeHandle;

/** librti's {@link AttributeHandle}. */
public final class AttributeId extends Id implements AttributeHandle {
  public AttributeId(int number) {
    super(number);
  }
}
