package tactus.librti.value;

import hla.rti1516e.ObjectInstanceHandle;

/** librti's {@link ObjectInstanceHandle}. */
public final class ObjectInstanceId extends Id implements ObjectInstanceHandle {
  public ObjectInstanceId(int number) {
    super(number);
  }
}
