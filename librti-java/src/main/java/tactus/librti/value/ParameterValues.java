package tactus.librti.value;

import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import org.jspecify.annotations.Nullable;
import tactus.core.wire.Values;

/** librti's {@link ParameterHandleValueMap}. */
public final class ParameterValues extends ValueMap<ParameterHandle>
    implements ParameterHandleValueMap {
  public ParameterValues(int capacity) {
    super(capacity);
  }

  public ParameterValues(Values received) {
    this(received.handles(), received.takeValues());
  }

  public ParameterValues(int[] handles, byte[][] values) {
    super(handles, values);
  }

  @Override
  ParameterHandle handle(int number) {
    return new ParameterId(number);
  }

  @Override
  boolean isHandle(@Nullable Object key) {
    return key instanceof ParameterId;
  }
}
