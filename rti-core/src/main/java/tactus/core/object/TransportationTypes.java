package tactus.core.object;

import java.util.BitSet;
import tactus.core.federate.BitSets;
import tactus.core.federate.Choices;
import tactus.core.federate.Definitions;
import tactus.core.federate.FederateState;
import tactus.core.federate.KnownObject;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.MisroutedCallException;
import tactus.core.federation.View;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.ConfirmAttributeTransportationTypeChange;
import tactus.core.fedpro.ConfirmInteractionTransportationTypeChange;
import tactus.core.fedpro.QueryAttributeTransportationTypeRequest;
import tactus.core.fedpro.QueryInteractionTransportationTypeRequest;
import tactus.core.fedpro.ReportAttributeTransportationType;
import tactus.core.fedpro.ReportInteractionTransportationType;
import tactus.core.fedpro.RequestAttributeTransportationTypeChangeRequest;
import tactus.core.fedpro.RequestInteractionTransportationTypeChangeRequest;
import tactus.core.fedpro.TransportationTypeHandle;
import tactus.core.model.Attribute;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.wire.Handles;

/** Changing and asking about transportation types (6.23 to 6.30). A change counts at once. */
public final class TransportationTypes {
  private final Federation federation;

  public TransportationTypes(Federation federation) {
    this.federation = federation;
  }

  public void serve(Federate federate, CallRequest call) {
    switch (call.getCallRequestCase()) {
      case REQUESTATTRIBUTETRANSPORTATIONTYPECHANGEREQUEST ->
          changeAttributes(federate, call.getRequestAttributeTransportationTypeChangeRequest());
      case CHANGEDEFAULTATTRIBUTETRANSPORTATIONTYPEREQUEST -> {
        var request = call.getChangeDefaultAttributeTransportationTypeRequest();
        ObjectClass objectClass = federate.state().objectClass(request.getObjectClass());
        set(
            Definitions.attributes(objectClass, request.getAttributes()),
            federate.state().defaultChoices(objectClass),
            request.getTransportationType());
      }
      case QUERYATTRIBUTETRANSPORTATIONTYPEREQUEST ->
          queryAttribute(federate, call.getQueryAttributeTransportationTypeRequest());
      case REQUESTINTERACTIONTRANSPORTATIONTYPECHANGEREQUEST ->
          changeInteraction(federate, call.getRequestInteractionTransportationTypeChangeRequest());
      case QUERYINTERACTIONTRANSPORTATIONTYPEREQUEST ->
          queryInteraction(federate, call.getQueryInteractionTransportationTypeRequest());
      default -> throw new MisroutedCallException(call);
    }
  }

  private void set(BitSet members, Choices choices, TransportationTypeHandle type) {
    int transportation = Definitions.transportation(federation.model(), type).handle();
    members.stream().forEach(member -> choices.setTransportation(member, transportation));
  }

  private void changeAttributes(
      Federate federate, RequestAttributeTransportationTypeChangeRequest request) {
    KnownObject object = federate.state().object(request.getObjectInstance());
    set(
        federate.state().ownedAttributes(object, request.getAttributes()),
        object.choices(),
        request.getTransportationType());
    federate.call(
        CallbackRequest.newBuilder()
            .setConfirmAttributeTransportationTypeChange(
                ConfirmAttributeTransportationTypeChange.newBuilder()
                    .setObjectInstance(request.getObjectInstance())
                    .setAttributes(request.getAttributes())
                    .setTransportationType(request.getTransportationType())));
  }

  private static void queryAttribute(
      Federate federate, QueryAttributeTransportationTypeRequest request) {
    View view = federate.view(request.getObjectInstance());
    Attribute attribute =
        Definitions.attribute(view.knownClass(), Handles.of(request.getAttribute()));
    View owner = view.instance().owner(attribute.handle());
    int transportation =
        owner == null
            ? attribute.transportation().handle()
            : owner.known().transportation(attribute);
    federate.call(
        CallbackRequest.newBuilder()
            .setReportAttributeTransportationType(
                ReportAttributeTransportationType.newBuilder()
                    .setObjectInstance(request.getObjectInstance())
                    .setAttribute(request.getAttribute())
                    .setTransportationType(Handles.transportation(transportation))));
  }

  private void changeInteraction(
      Federate federate, RequestInteractionTransportationTypeChangeRequest request) {
    FederateState state = federate.state();
    InteractionClass interactionClass = state.interactionClass(request.getInteractionClass());
    state.publications().checkPublishedAtAll(interactionClass);
    set(
        BitSets.of(interactionClass.handle()),
        state.interactionChoices(),
        request.getTransportationType());
    federate.call(
        CallbackRequest.newBuilder()
            .setConfirmInteractionTransportationTypeChange(
                ConfirmInteractionTransportationTypeChange.newBuilder()
                    .setInteractionClass(request.getInteractionClass())
                    .setTransportationType(request.getTransportationType())));
  }

  /** The service has no exception for an unknown federate, so that gets the object model's type. */
  private void queryInteraction(
      Federate federate, QueryInteractionTransportationTypeRequest request) {
    InteractionClass interactionClass =
        federate.state().interactionClass(request.getInteractionClass());
    Federate asked = federation.find(Handles.of(request.getFederate()));
    Choices choices = asked == null ? new Choices() : asked.state().interactionChoices();
    int transportation =
        choices.transportation(interactionClass.handle(), interactionClass.transportation());
    federate.call(
        CallbackRequest.newBuilder()
            .setReportInteractionTransportationType(
                ReportInteractionTransportationType.newBuilder()
                    .setFederate(request.getFederate())
                    .setInteractionClass(request.getInteractionClass())
                    .setTransportationType(Handles.transportation(transportation))));
  }
}
