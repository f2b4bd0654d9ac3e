package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

/** A mutable set of {@link RegionHandle} values. */
public interface RegionHandleSet extends Set<RegionHandle>, Cloneable, Serializable {}
