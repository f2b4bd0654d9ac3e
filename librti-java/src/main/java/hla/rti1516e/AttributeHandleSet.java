package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

/** A mutable set of {@link AttributeHandle} values. */
public interface AttributeHandleSet extends Set<AttributeHandle>, Cloneable, Serializable {
  AttributeHandleSet clone();
}
