package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

/** The federation executions that an RTI hosts. */
public interface FederationExecutionInformationSet
    extends Set<FederationExecutionInformation>, Serializable, Cloneable {}
