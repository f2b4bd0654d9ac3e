package hla.rti1516e;

import hla.rti1516e.encoding.ByteWrapper;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Encoded values by parameter, as sent and received. */
public interface ParameterHandleValueMap
    extends Map<ParameterHandle, byte[]>, Cloneable, Serializable {
  /** Returns a cursor over the value, or null if there is none. */
  @Nullable ByteWrapper getValueReference(ParameterHandle key);

  /** Points the given cursor at the value and returns it, or returns null if there is no value. */
  @Nullable ByteWrapper getValueReference(ParameterHandle key, ByteWrapper byteWrapper);
}
