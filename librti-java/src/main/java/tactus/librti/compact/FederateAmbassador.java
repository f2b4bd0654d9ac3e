package tactus.librti.compact;

import java.util.Map;
import java.util.Set;

/**
 * The callbacks of the compact API. Each does nothing unless it is overridden.
 *
 * <p>They run one at a time, on the thread that is in {@link RTIAmbassador#tick()} or another
 * waiting method, and may call any service. What one throws comes out of that waiting method: as it
 * is, or, for a checked exception that the method does not declare, as the cause of a {@code
 * FederateInternalError}.
 *
 * <p>A class has the name by which this federate subscribed to it. The time of a message that was
 * sent without one is {@link Double#NaN}.
 */
public interface FederateAmbassador {
  /** Delivers an interaction, with its encoded values by parameter name. */
  default void receiveInteraction(
      String interactionClass, Map<String, byte[]> parameters, double time) throws Exception {}

  /** The federate has advanced to this time. */
  default void timeAdvanceGrant(double time) throws Exception {}

  /** Another federate has an instance of a subscribed class. */
  default void discoverObjectInstance(String object, String objectClass) throws Exception {}

  /** Delivers an update of a discovered instance, with its encoded values by attribute name. */
  default void reflectAttributeValues(String object, Map<String, byte[]> attributes, double time)
      throws Exception {}

  /** A discovered instance was deleted. */
  default void removeObjectInstance(String object, double time) throws Exception {}

  /** Another federate asks this one to update these attributes. */
  default void provideAttributeValueUpdate(String object, Set<String> attributes)
      throws Exception {}

  /** The synchronization point that this federate registered was refused; its label is in use. */
  default void synchronizationPointRegistrationFailed(String label) throws Exception {}

  /** A synchronization point waits for this federate to achieve it. */
  default void announceSynchronizationPoint(String label) throws Exception {}

  /** Every federate has achieved the point; the named ones did so without success. */
  default void federationSynchronized(String label, Set<String> failedFederates) throws Exception {}
}
