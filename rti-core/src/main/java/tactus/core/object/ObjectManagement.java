package tactus.core.object;

import static tactus.core.exception.ExceptionName.FEDERATE_OWNS_ATTRIBUTES;
import static tactus.core.fedpro.CallRequest.CallRequestCase.DELETEOBJECTINSTANCEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.DELETEOBJECTINSTANCEWITHTIMEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.REGISTEROBJECTINSTANCEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.REGISTEROBJECTINSTANCEWITHNAMEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.REQUESTCLASSATTRIBUTEVALUEUPDATEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.REQUESTINSTANCEATTRIBUTEVALUEUPDATEREQUEST;

import com.google.protobuf.ByteString;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.Definitions;
import tactus.core.federate.FederateState;
import tactus.core.federate.KnownObject;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.ResignDirective;
import tactus.core.federation.Services;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.DeleteObjectInstanceWithTimeRequest;
import tactus.core.fedpro.ObjectClassHandle;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.fedpro.ProvideAttributeValueUpdate;
import tactus.core.fedpro.RequestClassAttributeValueUpdateRequest;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;
import tactus.core.model.Order;
import tactus.core.wire.Handles;
import tactus.core.wire.Reply;
import tactus.core.wire.Retraction;
import tactus.core.wire.Stamp;
import tactus.core.wire.Times;

/** Registering and deleting object instances, and asking for their values (clause 6). */
public final class ObjectManagement {
  private final Federation federation;
  private final ObjectInstances instances;
  private final NameReservations names;
  private final Discovery discovery;
  private final Router router;

  public ObjectManagement(
      Federation federation,
      ObjectInstances instances,
      Discovery discovery,
      Router router,
      Services services) {
    this.federation = federation;
    this.instances = instances;
    this.names = new NameReservations(instances, services);
    this.discovery = discovery;
    this.router = router;
    services.query(
        REGISTEROBJECTINSTANCEREQUEST,
        (federate, call) ->
            register(federate, call.getRegisterObjectInstanceRequest().getObjectClass(), null));
    services.query(
        REGISTEROBJECTINSTANCEWITHNAMEREQUEST,
        (federate, call) -> {
          var request = call.getRegisterObjectInstanceWithNameRequest();
          return register(federate, request.getObjectClass(), request.getObjectInstanceName());
        });
    services.command(
        DELETEOBJECTINSTANCEREQUEST,
        (federate, call) -> {
          var request = call.getDeleteObjectInstanceRequest();
          KnownObject object = deletable(federate, request.getObjectInstance());
          delete(federate, object, request.getUserSuppliedTag(), null);
        });
    services.query(
        DELETEOBJECTINSTANCEWITHTIMEREQUEST,
        (federate, call) -> deleteAt(federate, call.getDeleteObjectInstanceWithTimeRequest()));
    services.command(
        REQUESTINSTANCEATTRIBUTEVALUEUPDATEREQUEST,
        (federate, call) -> {
          var request = call.getRequestInstanceAttributeValueUpdateRequest();
          KnownObject object = federate.state().object(request.getObjectInstance());
          BitSet attributes =
              Definitions.attributes(federate.state().classOf(object), request.getAttributes());
          askOwners(federate, object.handle(), attributes, request.getUserSuppliedTag());
        });
    services.command(
        REQUESTCLASSATTRIBUTEVALUEUPDATEREQUEST,
        (federate, call) ->
            requestClassUpdate(federate, call.getRequestClassAttributeValueUpdateRequest()));
  }

  /** Checks that a resign action leaves the federate owning nothing. */
  public void checkResign(Federate federate, ResignDirective directive) {
    for (KnownObject object : federate.state().objects().all()) {
      boolean deleted = directive.deletes() && object.owns(ObjectModel.PRIVILEGE_TO_DELETE);
      if (!deleted && !directive.divests() && !object.owned().isEmpty()) {
        throw FEDERATE_OWNS_ATTRIBUTES.because(
            "the federate owns attributes of '%s', which %s neither deletes nor divests"
                .formatted(object.name(), directive.action()));
      }
    }
  }

  /** Whatever else the federate owned is left without an owner, as its state goes with it. */
  public void resigned(Federate federate, ResignDirective directive) {
    if (directive.deletes()) {
      List<KnownObject> deleted =
          federate.state().objects().all().stream()
              .filter(object -> object.owns(ObjectModel.PRIVILEGE_TO_DELETE))
              .toList();
      deleted.forEach(instances::remove);
      router.routeRemovalsOnResign(federate, deleted);
    }
    names.resigned(federate);
  }

  private Reply register(Federate federate, ObjectClassHandle classHandle, @Nullable String name) {
    FederateState state = federate.state();
    ObjectClass objectClass = state.objectClass(classHandle);
    state.publications().checkPublished(objectClass);
    if (name != null) {
      names.claim(federate, name);
    }
    int handle = instances.newHandle();
    KnownObject object =
        state.register(
            handle, name == null ? KnownObject.defaultName(handle) : name, objectClass.handle());
    ObjectInstance instance =
        new ObjectInstance(
            handle, object.name(), objectClass.handle(), federate.handle(), object.owned());
    instances.add(instance);
    discovery.registered(instance);
    return Reply.handle(handle);
  }

  private static KnownObject deletable(Federate federate, ObjectInstanceHandle handle) {
    KnownObject object = federate.state().object(handle);
    object.checkPrivilegeToDelete();
    return object;
  }

  private Reply deleteAt(Federate federate, DeleteObjectInstanceWithTimeRequest request) {
    FederateState state = federate.state();
    KnownObject object = deletable(federate, request.getObjectInstance());
    long time = Times.of(request.getTime());
    Order order =
        Definitions.attribute(state.classOf(object), ObjectModel.PRIVILEGE_TO_DELETE).order();
    Stamp stamp = router.stamp(federate, time, state.checkTime(time, order == Order.TIMESTAMP), 0);
    delete(federate, object, request.getUserSuppliedTag(), stamp);
    return Retraction.reply(stamp.retraction());
  }

  private void delete(
      Federate federate, KnownObject object, ByteString tag, @Nullable Stamp stamp) {
    instances.remove(object);
    federate.state().objects().forget(object.handle());
    router.routeRemoval(federate, object.handle(), tag.toByteArray(), stamp);
  }

  private void requestClassUpdate(
      Federate federate, RequestClassAttributeValueUpdateRequest request) {
    ObjectClass objectClass = federate.state().objectClass(request.getObjectClass());
    BitSet attributes = Definitions.attributes(objectClass, request.getAttributes());
    for (ObjectInstance instance : instances.all()) {
      if (Definitions.objectClass(federation.model(), instance.registeredClass())
          .isOrExtends(objectClass.handle())) {
        askOwners(federate, instance.handle(), attributes, request.getUserSuppliedTag());
      }
    }
  }

  private void askOwners(Federate requester, int object, BitSet attributes, ByteString tag) {
    for (Federate owner : federation.federates()) {
      KnownObject known = owner == requester ? null : owner.state().objects().find(object);
      BitSet asked = known == null ? new BitSet() : known.owned();
      asked.and(attributes);
      if (!asked.isEmpty()) {
        owner.call(
            CallbackRequest.newBuilder()
                .setProvideAttributeValueUpdate(
                    ProvideAttributeValueUpdate.newBuilder()
                        .setObjectInstance(Handles.objectInstance(object))
                        .setAttributes(Handles.attributes(asked.stream()))
                        .setUserSuppliedTag(tag)));
      }
    }
  }
}
