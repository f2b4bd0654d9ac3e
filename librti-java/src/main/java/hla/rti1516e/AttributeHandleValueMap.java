package hla.rti1516e;

import hla.rti1516e.encoding.ByteWrapper;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Encoded values by attribute, as updated and reflected. */
public interface AttributeHandleValueMap
    extends Map<AttributeHandle, byte[]>, Cloneable, Serializable {
  /** Returns a cursor over the value, or null if there is none. */
  @Nullable ByteWrapper getValueReference(AttributeHandle key);

  /** Points the given cursor at the value and returns it, or returns null if there is no value. */
  @Nullable ByteWrapper getValueReference(AttributeHandle key, ByteWrapper byteWrapper);
}
