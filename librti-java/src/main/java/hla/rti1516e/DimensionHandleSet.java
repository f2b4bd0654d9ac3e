package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

/** A mutable set of {@link DimensionHandle} values. */
public interface DimensionHandleSet extends Set<DimensionHandle>, Cloneable, Serializable {}
