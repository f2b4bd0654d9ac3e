package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

/** A mutable set of {@link FederateHandle} values. */
public interface FederateHandleSet extends Set<FederateHandle>, Serializable, Cloneable {}
