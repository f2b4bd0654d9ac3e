package hla.rti1516e;

import java.io.Serializable;

/** Makes an empty {@link AttributeHandleSet}. */
public interface AttributeHandleSetFactory extends Serializable {
  AttributeHandleSet create();
}
