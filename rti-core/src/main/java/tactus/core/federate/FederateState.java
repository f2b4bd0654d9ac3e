package tactus.core.federate;

import static tactus.core.exception.ExceptionName.ATTRIBUTE_NOT_OWNED;

import java.util.BitSet;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.InteractionClassHandle;
import tactus.core.fedpro.ObjectClassHandle;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.logicaltime.TimeKind;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;
import tactus.core.model.Order;
import tactus.core.wire.Handles;
import tactus.core.wire.Send;

/**
 * All that decides whether a federate may send or advance. The executive holds one for each joined
 * federate, and librti a mirror of its own, so each of these rules is written once.
 */
public final class FederateState {
  private final int handle;
  private final TimeState time;
  private final Publications publications = new Publications();
  private final KnownObjects objects = new KnownObjects();
  private ObjectModel model;

  public FederateState(int handle, TimeKind timeKind, ObjectModel model) {
    this.handle = handle;
    this.time = new TimeState(timeKind);
    this.model = model;
  }

  public int handle() {
    return handle;
  }

  public TimeState time() {
    return time;
  }

  public Publications publications() {
    return publications;
  }

  public KnownObjects objects() {
    return objects;
  }

  public ObjectModel model() {
    return model;
  }

  /** Takes a model that more modules were added to. Every handle keeps its meaning. */
  public void setModel(ObjectModel model) {
    this.model = model;
  }

  public ObjectClass objectClass(ObjectClassHandle objectClass) {
    return Definitions.objectClass(model, Handles.of(objectClass));
  }

  public InteractionClass interactionClass(InteractionClassHandle interactionClass) {
    return Definitions.interactionClass(model, Handles.of(interactionClass));
  }

  public KnownObject object(ObjectInstanceHandle object) {
    return objects.get(Handles.of(object));
  }

  public ObjectClass classOf(KnownObject object) {
    return Definitions.objectClass(model, object.knownClass());
  }

  /** Makes a new instance known, with every attribute that is published at its class owned. */
  public KnownObject register(int object, String name, int objectClass) {
    KnownObject known = objects.add(object, name, objectClass);
    known.acquire(publications.attributes(objectClass));
    return known;
  }

  /** Applies the calls that change publications; any other is left alone. */
  public void applyPublication(CallRequest call) {
    switch (call.getCallRequestCase()) {
      case PUBLISHINTERACTIONCLASSREQUEST ->
          setPublished(call.getPublishInteractionClassRequest().getInteractionClass(), true);
      case UNPUBLISHINTERACTIONCLASSREQUEST ->
          setPublished(call.getUnpublishInteractionClassRequest().getInteractionClass(), false);
      case PUBLISHOBJECTCLASSATTRIBUTESREQUEST -> {
        var request = call.getPublishObjectClassAttributesRequest();
        ObjectClass objectClass = objectClass(request.getObjectClass());
        publications.publish(
            objectClass.handle(), Definitions.attributes(objectClass, request.getAttributes()));
      }
      case UNPUBLISHOBJECTCLASSATTRIBUTESREQUEST -> {
        var request = call.getUnpublishObjectClassAttributesRequest();
        ObjectClass objectClass = objectClass(request.getObjectClass());
        unpublish(
            objectClass.handle(), Definitions.attributes(objectClass, request.getAttributes()));
      }
      case UNPUBLISHOBJECTCLASSREQUEST -> {
        int objectClass =
            objectClass(call.getUnpublishObjectClassRequest().getObjectClass()).handle();
        unpublish(objectClass, publications.attributes(objectClass));
      }
      default -> {}
    }
  }

  /**
   * Checks a send, and returns whether any of it goes in timestamp order.
   *
   * @param mayBeOrdered false if the federate sent it before it learned that it is regulating
   */
  public boolean checkSend(Send send, boolean mayBeOrdered) {
    boolean preferred = send.interaction() ? checkInteraction(send) : checkUpdate(send);
    return send.timed() && checkTime(send.time(), preferred && mayBeOrdered);
  }

  /** Checks the time of a message, and returns whether that goes in timestamp order. */
  public boolean checkTime(long timestamp, boolean timestampOrderPreferred) {
    long checked = time.kind().checkTime(timestamp);
    boolean ordered = timestampOrderPreferred && time.isRegulating();
    if (ordered) {
      time.checkTimestamp(checked);
    }
    return ordered;
  }

  private boolean checkInteraction(Send send) {
    InteractionClass interactionClass = Definitions.interactionClass(model, send.target());
    publications.checkPublished(interactionClass);
    for (int parameter : send.values().handles()) {
      Definitions.parameter(interactionClass, parameter);
    }
    return interactionClass.order() == Order.TIMESTAMP;
  }

  private boolean checkUpdate(Send send) {
    KnownObject object = objects.get(send.target());
    ObjectClass objectClass = classOf(object);
    boolean ordered = false;
    for (int attribute : send.values().handles()) {
      ordered |= Definitions.attribute(objectClass, attribute).order() == Order.TIMESTAMP;
    }
    for (int attribute : send.values().handles()) {
      checkOwned(object, attribute);
    }
    return ordered;
  }

  private void checkOwned(KnownObject object, int attribute) {
    if (!object.owns(attribute)) {
      throw ATTRIBUTE_NOT_OWNED.because(
          "the federate does not own %s of '%s'"
              .formatted(Definitions.attribute(classOf(object), attribute).name(), object.name()));
    }
  }

  private void setPublished(InteractionClassHandle interactionClass, boolean published) {
    publications.setInteraction(interactionClass(interactionClass).handle(), published);
  }

  /** A federate can own only what it publishes, so the instance attributes go too (5.3). */
  private void unpublish(int objectClass, BitSet attributes) {
    BitSet lost = publications.attributes(objectClass);
    publications.unpublish(objectClass, attributes);
    lost.andNot(publications.attributes(objectClass));
    for (KnownObject object : objects.all()) {
      if (object.knownClass() == objectClass) {
        object.divest(lost);
      }
    }
  }
}
