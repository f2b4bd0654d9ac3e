/**
 * Looks at a federation without changing it: its federates' times and queues, and who waits for
 * whom.
 *
 * <p>Internal, except for {@link tactus.core.status.ExecutiveStatus}, {@link
 * tactus.core.status.FederateStatus}, {@link tactus.core.status.FederationStatus}, {@link
 * tactus.core.status.Wait}.
 */
package tactus.core.status;
