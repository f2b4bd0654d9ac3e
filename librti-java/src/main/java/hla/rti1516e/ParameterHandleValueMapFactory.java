package hla.rti1516e;

import java.io.Serializable;

/** Makes an empty {@link ParameterHandleValueMap}. */
public interface ParameterHandleValueMapFactory extends Serializable {
  ParameterHandleValueMap create(int capacity);
}
