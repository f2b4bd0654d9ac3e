package tactus.librti.value;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleValueMap;
import org.jspecify.annotations.Nullable;
import tactus.core.wire.Values;

/** librti's {@link AttributeHandleValueMap}. */
public final class AttributeValues extends ValueMap<AttributeHandle>
    implements AttributeHandleValueMap {
  public AttributeValues(int capacity) {
    super(capacity);
  }

  public AttributeValues(Values received) {
    this(received.handles(), received.takeValues());
  }

  public AttributeValues(int[] handles, byte[][] values) {
    super(handles, values);
  }

  @Override
  AttributeHandle handle(int number) {
    return new AttributeId(number);
  }

  @Override
  boolean isHandle(@Nullable Object key) {
    return key instanceof AttributeId;
  }
}
