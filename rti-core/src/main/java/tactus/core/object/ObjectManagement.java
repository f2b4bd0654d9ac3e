package tactus.core.object;

import static tactus.core.exception.ExceptionName.FEDERATE_OWNS_ATTRIBUTES;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.BitSets;
import tactus.core.federate.Definitions;
import tactus.core.federate.FederateState;
import tactus.core.federate.RegionUse;
import tactus.core.federate.Registration;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.MisroutedCallException;
import tactus.core.federation.ObjectInstance;
import tactus.core.federation.ResignDirective;
import tactus.core.federation.Statistics;
import tactus.core.federation.View;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.DeleteObjectInstanceWithTimeRequest;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;
import tactus.core.model.Order;
import tactus.core.ownership.Transfers;
import tactus.core.wire.Reply;
import tactus.core.wire.Retraction;
import tactus.core.wire.Stamp;
import tactus.core.wire.Times;

/** Registering and deleting object instances (clause 6). */
public final class ObjectManagement {
  private final Federation federation;
  private final NameReservations names;
  private final Visibility visibility;
  private final Router router;
  private final Transfers transfers;

  public ObjectManagement(
      Federation federation,
      NameReservations names,
      Visibility visibility,
      Router router,
      Transfers transfers) {
    this.federation = federation;
    this.names = names;
    this.visibility = visibility;
    this.router = router;
    this.transfers = transfers;
  }

  public Reply serve(Federate federate, CallRequest call) {
    switch (call.getCallRequestCase()) {
      case REGISTEROBJECTINSTANCEREQUEST,
          REGISTEROBJECTINSTANCEWITHNAMEREQUEST,
          REGISTEROBJECTINSTANCEWITHREGIONSREQUEST,
          REGISTEROBJECTINSTANCEWITHNAMEANDREGIONSREQUEST -> {
        return register(federate, Registration.of(call));
      }
      case DELETEOBJECTINSTANCEREQUEST -> {
        var request = call.getDeleteObjectInstanceRequest();
        delete(
            deletable(federate, request.getObjectInstance()), request.getUserSuppliedTag(), null);
      }
      case DELETEOBJECTINSTANCEWITHTIMEREQUEST -> {
        return deleteAt(federate, call.getDeleteObjectInstanceWithTimeRequest());
      }
      case LOCALDELETEOBJECTINSTANCEREQUEST ->
          deleteLocally(
              federate.view(call.getLocalDeleteObjectInstanceRequest().getObjectInstance()));
      default -> throw new MisroutedCallException(call);
    }
    return Reply.NONE;
  }

  /** Checks that a resign action leaves the federate owning nothing. */
  public void checkResign(Federate federate, ResignDirective directive) {
    for (View view : federate.views()) {
      if (view.known().ownsAny()
          && !view.instance().isDeleted()
          && !directive.divests()
          && !deletes(directive, view)) {
        throw FEDERATE_OWNS_ATTRIBUTES.because(
            "the federate owns attributes of '%s', which %s neither deletes nor divests"
                .formatted(view.known().name(), directive.action()));
      }
    }
  }

  /** Deletes what the directive says. Whatever else the federate owned, it divests. */
  public void resigned(Federate federate, ResignDirective directive) {
    List<ObjectInstance> deleted = new ArrayList<>();
    for (View view : List.copyOf(federate.views())) {
      ObjectInstance instance = view.instance();
      if (deletes(directive, view)) {
        markDeleted(instance);
        deleted.add(instance);
      }
      federate.forget(view);
      if (view.known().ownsAny() && !instance.isDeleted()) {
        transfers.divest(view, view.known().owned(), ByteString.EMPTY);
      } else {
        Relevance.advise(instance);
      }
    }
    router.routeRemovalsOnResign(federate, deleted);
    names.resigned(federate);
  }

  private static boolean deletes(ResignDirective directive, View view) {
    return directive.deletes() && view.known().owns(ObjectModel.PRIVILEGE_TO_DELETE);
  }

  private Reply register(Federate federate, Registration registration) {
    FederateState state = federate.state();
    ObjectClass objectClass = state.objectClass(registration.objectClass());
    List<RegionUse> uses = RegionUse.toAdd(state, objectClass, registration.regions());
    state
        .publications()
        .checkPublished(objectClass, BitSets.of(uses.stream().map(RegionUse::attribute).toList()));
    String name = registration.name();
    if (name != null) {
      names.claim(federate, name);
    }
    ObjectInstance instance =
        federation
            .instances()
            .register(registration::nameFor, objectClass.handle(), federate.handle());
    View view =
        federate.know(
            instance, state.register(instance.handle(), instance.name(), objectClass.handle()));
    uses.forEach(use -> view.associate(use.attribute(), use.region()));
    federate.statistics().count(Statistics.Event.REGISTERED);
    visibility.refresh(instance);
    return Reply.handle(instance.handle());
  }

  private static View deletable(Federate federate, ObjectInstanceHandle handle) {
    View view = federate.view(handle);
    view.known().checkPrivilegeToDelete();
    return view;
  }

  private Reply deleteAt(Federate federate, DeleteObjectInstanceWithTimeRequest request) {
    View view = deletable(federate, request.getObjectInstance());
    long time = Times.of(request.getTime());
    Order order =
        view.known()
            .order(Definitions.attribute(view.knownClass(), ObjectModel.PRIVILEGE_TO_DELETE));
    Stamp stamp =
        router.stamp(federate, time, federate.state().checkTime(time, order == Order.TIMESTAMP), 0);
    delete(view, request.getUserSuppliedTag(), stamp);
    return Retraction.reply(stamp.retraction());
  }

  private void delete(View view, ByteString tag, @Nullable Stamp stamp) {
    view.federate().statistics().count(Statistics.Event.DELETED);
    markDeleted(view.instance());
    view.federate().forget(view);
    router.routeRemoval(view, tag.toByteArray(), stamp);
  }

  private void markDeleted(ObjectInstance instance) {
    federation.instances().delete(instance);
    transfers.deleted(instance);
  }

  private void deleteLocally(View view) {
    if (view.known().ownsAny()) {
      throw FEDERATE_OWNS_ATTRIBUTES.because(
          "the federate owns attributes of '" + view.known().name() + "'");
    }
    transfers.withdraw(view.federate(), (each, attribute) -> each == view, false);
    view.federate().forget(view);
    view.federate().statistics().deletedLocally(view);
    visibility.deletedLocally(view.instance());
    Relevance.advise(view.instance());
  }
}
