package tactus.librti.value;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import java.util.LinkedHashSet;

/** librti's {@link AttributeHandleSet}. */
public final class AttributeIds extends LinkedHashSet<AttributeHandle>
    implements AttributeHandleSet {
  @Override
  public AttributeIds clone() {
    return (AttributeIds) super.clone();
  }
}
