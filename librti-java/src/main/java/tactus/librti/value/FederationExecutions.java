package tactus.librti.value;

import hla.rti1516e.FederationExecutionInformation;
import hla.rti1516e.FederationExecutionInformationSet;
import java.util.LinkedHashSet;

/** librti's {@link FederationExecutionInformationSet}. */
public final class FederationExecutions extends LinkedHashSet<FederationExecutionInformation>
    implements FederationExecutionInformationSet {}
