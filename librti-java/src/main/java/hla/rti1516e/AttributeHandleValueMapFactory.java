package hla.rti1516e;

import java.io.Serializable;

/** Makes an empty {@link AttributeHandleValueMap}. */
public interface AttributeHandleValueMapFactory extends Serializable {
  AttributeHandleValueMap create(int capacity);
}
