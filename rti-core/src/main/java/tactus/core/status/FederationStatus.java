package tactus.core.status;

import java.util.List;

/** One federation execution at one moment. */
public record FederationStatus(
    String name,
    String timeImplementation,
    boolean sealed,
    int objects,
    List<FederateStatus> federates,
    List<Wait> waits) {}
