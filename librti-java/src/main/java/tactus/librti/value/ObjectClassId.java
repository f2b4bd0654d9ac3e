package tactus.librti.value;

import hla.rti1516e.ObjectClassHandle;

/** librti's {@link ObjectClassHandle}. */
public final class ObjectClassId extends Id implements ObjectClassHandle {
  public ObjectClassId(int number) {
    super(number);
  }
}
