package tactus.core.object;

import tactus.core.federate.Definitions;
import tactus.core.federate.KnownObjects;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.Recipient;
import tactus.core.federation.Subscriptions;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.DiscoverObjectInstance;
import tactus.core.model.ObjectClass;
import tactus.core.model.Switch;
import tactus.core.wire.Edition;
import tactus.core.wire.Handles;

/** Tells subscribers of the instances that they come to be interested in, each once (6.9). */
public final class Discovery {
  private final Federation federation;
  private final ObjectInstances instances;

  public Discovery(Federation federation, ObjectInstances instances) {
    this.federation = federation;
    this.instances = instances;
  }

  public void subscriptionChanged(Federate federate, ObjectClass objectClass) {
    for (ObjectInstance instance : instances.all()) {
      if (classOf(instance).isOrExtends(objectClass.handle())) {
        offer(instance, federate);
      }
    }
  }

  void registered(ObjectInstance instance) {
    for (Federate federate : federation.federates()) {
      offer(instance, federate);
    }
  }

  private void offer(ObjectInstance instance, Federate federate) {
    Subscriptions subscriptions = federate.subscriptions();
    KnownObjects known = federate.state().objects();
    ObjectClass candidate = subscriptions.candidateClass(classOf(instance));
    if (candidate == null
        || known.find(instance.handle()) != null
        || !subscriptions.includesAny(candidate.handle(), instance.everOwned())) {
      return;
    }
    known.add(instance.handle(), instance.name(), candidate.handle());
    DiscoverObjectInstance.Builder discovery =
        DiscoverObjectInstance.newBuilder()
            .setObjectInstance(Handles.objectInstance(instance.handle()))
            .setObjectClass(Handles.objectClass(candidate.handle()))
            .setObjectInstanceName(instance.name());
    if (conveysProducer(federate.recipient())) {
      discovery.setProducingFederate(Handles.federate(instance.producer()));
    }
    federate.call(CallbackRequest.newBuilder().setDiscoverObjectInstance(discovery));
  }

  /**
   * Given a producer, an Evolved client calls the longer overload, which the federate may not
   * implement. librti chooses for itself.
   */
  private boolean conveysProducer(Recipient recipient) {
    return recipient.edition() == Edition.HLA4
        || recipient.hasFastPath()
        || federation.model().isEnabled(Switch.CONVEY_PRODUCING_FEDERATE);
  }

  private ObjectClass classOf(ObjectInstance instance) {
    return Definitions.objectClass(federation.model(), instance.registeredClass());
  }
}
