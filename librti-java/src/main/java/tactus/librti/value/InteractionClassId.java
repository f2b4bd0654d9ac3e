package tactus.librti.value;

import hla.rti1516e.InteractionClassHandle;

/** librti's {@link InteractionClassHandle}. */
public final class InteractionClassId extends Id implements InteractionClassHandle {
  public InteractionClassId(int number) {
    super(number);
  }
}
