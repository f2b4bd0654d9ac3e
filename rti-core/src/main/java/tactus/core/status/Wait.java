package tactus.core.status;

import java.util.List;

/**
 * Something that waits, and why.
 *
 * @param kind {@code time}, {@code queue}, {@code synchronization}, {@code save} or {@code restore}
 * @param subject the federate that waits, or the label of the point or the save
 * @param chain who holds it, who holds that one, and so on to the culprit; long ones lose their
 *     middle
 * @param culprit the end of the chain
 * @param deadlock whether the chain leads back into itself
 * @param seconds how long it has stood still
 * @param overdue whether that is longer than the executive allows, and some federate is kept
 *     waiting
 */
public record Wait(
    String kind,
    String subject,
    List<String> chain,
    String culprit,
    boolean deadlock,
    double seconds,
    boolean overdue,
    String explanation) {}
