package tactus.core.federate;

import static java.util.Objects.requireNonNull;
import static tactus.core.exception.ExceptionName.ATTRIBUTE_NOT_OWNED;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.AttributeHandleSet;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.InteractionClassHandle;
import tactus.core.fedpro.ObjectClassHandle;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.fedpro.OrderType;
import tactus.core.logicaltime.TimeKind;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;
import tactus.core.model.Order;
import tactus.core.region.Region;
import tactus.core.saved.SavedState;
import tactus.core.wire.FastCall;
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
  private final OwnRegions regions;
  private final Choices interactionChoices = new Choices();
  private final Map<Integer, Choices> defaultChoicesByClass = new LinkedHashMap<>();
  private ObjectModel model;
  private Activity activity = Activity.ACTIVE;
  private long lastRetractionNumber;

  /** The attributes that a call stops publishing at a class. */
  public record Unpublication(int objectClass, BitSet attributes) {}

  /**
   * Makes the state of a federate that has just joined.
   *
   * @param isOthersRegion tells a region of another federate from one that does not exist
   */
  public FederateState(
      int handle, TimeKind timeKind, ObjectModel model, IntPredicate isOthersRegion) {
    this.handle = handle;
    this.time = new TimeState(timeKind);
    this.model = model;
    this.regions = new OwnRegions(isOthersRegion);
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

  public OwnRegions regions() {
    return regions;
  }

  public Choices interactionChoices() {
    return interactionChoices;
  }

  /** Returns the choices that attributes start with when they are registered or acquired. */
  public Choices defaultChoices(ObjectClass objectClass) {
    return defaultChoicesByClass.computeIfAbsent(objectClass.handle(), unused -> new Choices());
  }

  /** Returns the order that an attribute starts with when it is registered or acquired. */
  public Order defaultOrder(ObjectClass objectClass, int attribute) {
    Order usual = Definitions.attribute(objectClass, attribute).order();
    Choices defaults = defaultChoicesByClass.get(objectClass.handle());
    return defaults == null ? usual : defaults.order(attribute, usual);
  }

  public ObjectModel model() {
    return model;
  }

  /** Takes a model that more modules were added to. Every handle keeps its meaning. */
  public void setModel(ObjectModel model) {
    this.model = model;
  }

  public Activity activity() {
    return activity;
  }

  public void setActivity(Activity activity) {
    this.activity = activity;
  }

  public long lastRetractionNumber() {
    return lastRetractionNumber;
  }

  /**
   * Numbers the federate's next message in timestamp order.
   *
   * @param given the number that the other end gave it, or 0
   */
  public long numberMessage(long given) {
    lastRetractionNumber = given == 0 ? lastRetractionNumber + 1 : given;
    return lastRetractionNumber;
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

  /** Returns the handles as a set, once each is known to be an attribute that the federate owns. */
  public BitSet ownedAttributes(KnownObject object, AttributeHandleSet handles) {
    BitSet attributes = Definitions.attributes(classOf(object), handles);
    attributes.stream().forEach(attribute -> checkOwned(object, attribute));
    return attributes;
  }

  /** Returns a new instance, with every attribute that is published at its class owned. */
  public KnownObject register(int object, String name, int objectClass) {
    KnownObject known = new KnownObject(object, name, objectClass);
    acquire(known, publications.attributes(objectClass));
    return known;
  }

  public void acquire(KnownObject object, BitSet attributes) {
    object.acquire(attributes);
    Choices defaults = defaultChoicesByClass.get(object.knownClass());
    if (defaults != null) {
      attributes.stream().forEach(attribute -> object.choices().copy(attribute, defaults));
    }
  }

  /** Returns what a call would stop publishing, or null if it is no such call. */
  public @Nullable Unpublication unpublication(CallRequest call) {
    if (call.hasUnpublishObjectClassRequest()) {
      int objectClass =
          objectClass(call.getUnpublishObjectClassRequest().getObjectClass()).handle();
      return new Unpublication(objectClass, publications.attributes(objectClass));
    }
    if (call.hasUnpublishObjectClassAttributesRequest()) {
      var request = call.getUnpublishObjectClassAttributesRequest();
      ObjectClass objectClass = objectClass(request.getObjectClass());
      BitSet named = Definitions.attributes(objectClass, request.getAttributes());
      return new Unpublication(
          objectClass.handle(), publications.lostWith(objectClass.handle(), named));
    }
    return null;
  }

  /** Applies the calls that change publications or orders; any other is left alone. */
  public void apply(CallRequest call) {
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
      case UNPUBLISHOBJECTCLASSATTRIBUTESREQUEST, UNPUBLISHOBJECTCLASSREQUEST ->
          unpublish(requireNonNull(unpublication(call)));
      case CHANGEINTERACTIONORDERTYPEREQUEST -> {
        var request = call.getChangeInteractionOrderTypeRequest();
        InteractionClass interactionClass = interactionClass(request.getInteractionClass());
        publications.checkPublishedAtAll(interactionClass);
        interactionChoices.setOrder(
            interactionClass.handle(), Choices.order(request.getOrderType()));
      }
      case CHANGEATTRIBUTEORDERTYPEREQUEST -> {
        var request = call.getChangeAttributeOrderTypeRequest();
        KnownObject object = object(request.getObjectInstance());
        setOrder(
            ownedAttributes(object, request.getAttributes()),
            object.choices(),
            request.getOrderType());
      }
      case CHANGEDEFAULTATTRIBUTEORDERTYPEREQUEST -> {
        var request = call.getChangeDefaultAttributeOrderTypeRequest();
        ObjectClass objectClass = objectClass(request.getTheObjectClass());
        setOrder(
            Definitions.attributes(objectClass, request.getAttributes()),
            defaultChoices(objectClass),
            request.getOrderType());
      }
      default -> {}
    }
  }

  /** Throws during a save or restore, but for the MOM interactions that help to end one. */
  public void checkActive(FastCall call) {
    if (activity != Activity.ACTIVE && !(call instanceof Send send && helpsToFinish(send))) {
      activity.checkActive();
    }
  }

  /**
   * Checks a send, and returns whether any of it goes in timestamp order.
   *
   * @param mayBeOrdered false if the federate sent it before it learned that it is regulating
   */
  public boolean checkSend(Send send, boolean mayBeOrdered) {
    boolean preferred =
        send.kind() == Send.Kind.UPDATE ? checkUpdate(send) : checkInteraction(send);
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

  public SavedState save() {
    SavedState.Builder saved =
        SavedState.newBuilder()
            .setHandle(handle)
            .setTime(time.save())
            .setInteractionChoices(interactionChoices.save())
            .setLastRetractionNumber(lastRetractionNumber);
    publications.save(saved);
    defaultChoicesByClass.forEach(
        (objectClass, choices) -> saved.putDefaultChoices(objectClass, choices.save()));
    objects.all().forEach(object -> saved.addObjects(object.save()));
    regions.all().forEach(region -> saved.addRegions(region.save()));
    return saved.build();
  }

  /** Fills a state that was just made with the saved handle. */
  public void restore(SavedState saved) {
    time.restore(saved.getTime());
    interactionChoices.restore(saved.getInteractionChoices());
    lastRetractionNumber = saved.getLastRetractionNumber();
    publications.restore(saved);
    saved
        .getDefaultChoicesMap()
        .forEach(
            (objectClass, choices) ->
                defaultChoicesByClass.put(objectClass, new Choices().restore(choices)));
    saved.getObjectsList().forEach(object -> objects.add(KnownObject.restore(object)));
    saved.getRegionsList().forEach(region -> regions.add(Region.restore(region)));
  }

  private boolean helpsToFinish(Send send) {
    InteractionClass sent =
        send.kind() == Send.Kind.UPDATE ? null : model.interactionClass(send.target());
    List<String> allowed =
        activity == Activity.SAVING
            ? List.of("HLAfederateSaveBegun", "HLAfederateSaveComplete")
            : List.of("HLAfederateRestoreComplete");
    return sent != null
        && allowed.stream()
            .map(
                name ->
                    requireNonNull(
                        model.interactionClass("HLAmanager.HLAfederate.HLAservice." + name)))
            .anyMatch(each -> sent.isOrExtends(each.handle()));
  }

  private boolean checkInteraction(Send send) {
    InteractionClass interactionClass = Definitions.interactionClass(model, send.target());
    if (send.kind() == Send.Kind.DIRECTED) {
      publications.checkPublished(interactionClass, classOf(objects.get(send.scope()[0])));
    } else {
      publications.checkPublished(interactionClass);
    }
    for (int parameter : send.values().handles()) {
      Definitions.parameter(interactionClass, parameter);
    }
    if (send.kind() == Send.Kind.REGIONAL) {
      for (int region : send.scope()) {
        regions.get(region).checkUsable(interactionClass.dimensions(), interactionClass.name());
      }
    }
    return interactionChoices.order(send.target(), interactionClass.order()) == Order.TIMESTAMP;
  }

  private boolean checkUpdate(Send send) {
    KnownObject object = objects.get(send.target());
    ObjectClass objectClass = classOf(object);
    boolean ordered = false;
    for (int attribute : send.values().handles()) {
      ordered |= object.order(Definitions.attribute(objectClass, attribute)) == Order.TIMESTAMP;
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

  private static void setOrder(BitSet attributes, Choices choices, OrderType type) {
    Order order = Choices.order(type);
    attributes.stream().forEach(attribute -> choices.setOrder(attribute, order));
  }

  private void setPublished(InteractionClassHandle handle, boolean published) {
    int interactionClass = interactionClass(handle).handle();
    publications.setInteraction(interactionClass, published);
    if (!published) {
      interactionChoices.forget(interactionClass);
    }
  }

  /** A federate can own only what it publishes, so the instance attributes go too (5.3). */
  private void unpublish(Unpublication lost) {
    publications.unpublish(lost.objectClass(), lost.attributes());
    for (KnownObject object : objects.all()) {
      if (object.knownClass() == lost.objectClass()) {
        object.divest(lost.attributes());
      }
    }
  }
}
