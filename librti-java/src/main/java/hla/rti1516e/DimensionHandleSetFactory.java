package hla.rti1516e;

import java.io.Serializable;

/** Makes an empty {@link DimensionHandleSet}. */
public interface DimensionHandleSetFactory extends Serializable {
  DimensionHandleSet create();
}
