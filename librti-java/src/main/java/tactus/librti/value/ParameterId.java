package tactus.librti.value;

import hla.rti1516e.ParameterHandle;

/** librti's {@link ParameterHandle}. */
public final class ParameterId extends Id implements ParameterHandle {
  public ParameterId(int number) {
    super(number);
  }
}
