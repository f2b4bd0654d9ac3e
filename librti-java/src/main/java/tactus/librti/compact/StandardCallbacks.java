package tactus.librti.compact;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.SynchronizationPointFailureReason;
import hla.rti1516e.TransportationTypeHandle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes the standard's callbacks, in every overload, and posts them to the inbox. Collections are
 * copied, since an RTI may use them again once the callback has returned.
 */
@SuppressWarnings("rawtypes") // The standard leaves logical times raw.
final class StandardCallbacks extends NullFederateAmbassador {
  private final Inbox inbox;
  private final Clock clock;
  private final Interactions interactions;
  private final ObjectInstances objects;
  private final SynchronizationPoints points;

  StandardCallbacks(
      Inbox inbox,
      Clock clock,
      Interactions interactions,
      ObjectInstances objects,
      SynchronizationPoints points) {
    this.inbox = inbox;
    this.clock = clock;
    this.interactions = interactions;
    this.objects = objects;
    this.points = points;
  }

  @Override
  public void connectionLost(String faultDescription) {
    inbox.end("The connection to the RTI was lost: " + faultDescription);
  }

  @Override
  public void synchronizationPointRegistrationFailed(
      String label, SynchronizationPointFailureReason reason) {
    inbox.post(() -> points.onRefused(label));
  }

  @Override
  public void announceSynchronizationPoint(String label, byte[] tag) {
    inbox.post(() -> points.onAnnounced(label));
  }

  @Override
  public void federationSynchronized(String label, FederateHandleSet failedToSyncSet) {
    List<FederateHandle> failed =
        failedToSyncSet == null ? List.of() : List.copyOf(failedToSyncSet);
    inbox.post(() -> points.onSynchronized(label, failed));
  }

  @Override
  public void timeRegulationEnabled(LogicalTime time) {
    inbox.post(() -> clock.onRegulating(time));
  }

  @Override
  public void timeConstrainedEnabled(LogicalTime time) {
    inbox.post(() -> clock.onConstrained(time));
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    inbox.post(() -> clock.onGrant(time));
  }

  @Override
  public void objectInstanceNameReservationSucceeded(String name) {
    inbox.post(() -> objects.onReservationAnswered(name));
  }

  @Override
  public void objectInstanceNameReservationFailed(String name) {
    inbox.post(() -> objects.onReservationAnswered(name));
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle object, ObjectClassHandle objectClass, String name) {
    inbox.post(() -> objects.onDiscover(object, objectClass, name));
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle object,
      ObjectClassHandle objectClass,
      String name,
      FederateHandle producer) {
    discoverObjectInstance(object, objectClass, name);
  }

  @Override
  public void provideAttributeValueUpdate(
      ObjectInstanceHandle object, AttributeHandleSet attributes, byte[] tag) {
    List<AttributeHandle> wanted = List.copyOf(attributes);
    inbox.post(() -> objects.onProvide(object, wanted));
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      SupplementalReceiveInfo info) {
    receive(interactionClass, values, null);
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType received,
      SupplementalReceiveInfo info) {
    receive(interactionClass, values, time);
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle retraction,
      SupplementalReceiveInfo info) {
    receive(interactionClass, values, time);
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle object,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      SupplementalReflectInfo info) {
    reflect(object, values, null);
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle object,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType received,
      SupplementalReflectInfo info) {
    reflect(object, values, time);
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle object,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle retraction,
      SupplementalReflectInfo info) {
    reflect(object, values, time);
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle object, byte[] tag, OrderType sent, SupplementalRemoveInfo info) {
    remove(object, null);
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle object,
      byte[] tag,
      OrderType sent,
      LogicalTime time,
      OrderType received,
      SupplementalRemoveInfo info) {
    remove(object, time);
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle object,
      byte[] tag,
      OrderType sent,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle retraction,
      SupplementalRemoveInfo info) {
    remove(object, time);
  }

  private void receive(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap values,
      @Nullable LogicalTime time) {
    Map<ParameterHandle, byte[]> copy = new LinkedHashMap<>(values);
    inbox.post(() -> interactions.onReceive(interactionClass, copy, TimeScale.valueOf(time)));
  }

  private void reflect(
      ObjectInstanceHandle object, AttributeHandleValueMap values, @Nullable LogicalTime time) {
    Map<AttributeHandle, byte[]> copy = new LinkedHashMap<>(values);
    inbox.post(() -> objects.onReflect(object, copy, TimeScale.valueOf(time)));
  }

  private void remove(ObjectInstanceHandle object, @Nullable LogicalTime time) {
    inbox.post(() -> objects.onRemove(object, TimeScale.valueOf(time)));
  }
}
