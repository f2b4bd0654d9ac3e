package tactus.core.status;

import java.util.List;

/**
 * All the federations of one executive. Its JSON is what {@code tactus status --json} prints.
 *
 * @param format later releases add fields, but change this if they change one
 */
public record ExecutiveStatus(
    int format,
    String version,
    long uptimeSeconds,
    int connections,
    List<FederationStatus> federations) {
  public static final int FORMAT = 1;
}
