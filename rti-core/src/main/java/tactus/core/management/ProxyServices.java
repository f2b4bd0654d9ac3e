package tactus.core.management;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.MessageLite;
import java.util.function.BiFunction;
import tactus.core.federation.Federate;
import tactus.core.fedpro.CallRequest;
import tactus.core.logicaltime.AdvanceMode;
import tactus.core.wire.Advance;
import tactus.core.wire.Times;

/** The interactions under {@code HLAservice}, which invoke services on a federate's behalf. */
final class ProxyServices {
  private static final String PREFIX = "HLAfederate.HLAservice.HLA";

  private final Executive executive;
  private final Commands commands;

  ProxyServices(Executive executive, Commands commands) {
    this.executive = executive;
    this.commands = commands;
    commands.add(PREFIX + "resignFederationExecution", this::resign);
    addFederationManagement();
    addPublishing();
    addSubscribing();
    addObjectManagement();
    addTimeManagement();
  }

  private void resign(Command command) {
    Federate subject = command.subject();
    executive.resign(subject, command.resignAction("HLAresignAction"));
    subject.recipient().dismiss("resigned through the MOM by '" + command.sender().name() + "'");
  }

  private void addFederationManagement() {
    add(
        "synchronizationPointAchieved",
        (in, call) ->
            call.getSynchronizationPointAchievedRequestBuilder()
                .setSynchronizationPointLabel(in.text("HLAlabel"))
                .setSuccessfully(true));
    add("federateSaveBegun", (in, call) -> call.getFederateSaveBegunRequestBuilder());
    add(
        "federateSaveComplete",
        (in, call) ->
            in.flag("HLAsuccessIndicator")
                ? call.getFederateSaveCompleteRequestBuilder()
                : call.getFederateSaveNotCompleteRequestBuilder());
    add(
        "federateRestoreComplete",
        (in, call) ->
            in.flag("HLAsuccessIndicator")
                ? call.getFederateRestoreCompleteRequestBuilder()
                : call.getFederateRestoreNotCompleteRequestBuilder());
  }

  private void addPublishing() {
    add(
        "publishObjectClassAttributes",
        (in, call) ->
            call.getPublishObjectClassAttributesRequestBuilder()
                .setObjectClass(in.objectClass())
                .setAttributes(in.attributes()));
    add(
        "unpublishObjectClassAttributes",
        (in, call) ->
            call.getUnpublishObjectClassAttributesRequestBuilder()
                .setObjectClass(in.objectClass())
                .setAttributes(in.attributes()));
    add(
        "publishInteractionClass",
        (in, call) ->
            call.getPublishInteractionClassRequestBuilder()
                .setInteractionClass(in.interactionClass()));
    add(
        "unpublishInteractionClass",
        (in, call) ->
            call.getUnpublishInteractionClassRequestBuilder()
                .setInteractionClass(in.interactionClass()));
    add(
        "publishObjectClassDirectedInteractions",
        (in, call) ->
            call.getPublishObjectClassDirectedInteractionsRequestBuilder()
                .setObjectClass(in.objectClass())
                .setInteractionClasses(in.interactionClasses()));
    add(
        "unpublishObjectClassDirectedInteractions",
        (in, call) ->
            call.getUnpublishObjectClassDirectedInteractionsWithSetRequestBuilder()
                .setObjectClass(in.objectClass())
                .setInteractionClasses(in.interactionClasses()));
  }

  private void addSubscribing() {
    add(
        "subscribeObjectClassAttributes",
        (in, call) ->
            in.flag("HLAactive")
                ? call.getSubscribeObjectClassAttributesRequestBuilder()
                    .setObjectClass(in.objectClass())
                    .setAttributes(in.attributes())
                : call.getSubscribeObjectClassAttributesPassivelyRequestBuilder()
                    .setObjectClass(in.objectClass())
                    .setAttributes(in.attributes()));
    add(
        "unsubscribeObjectClassAttributes",
        (in, call) ->
            call.getUnsubscribeObjectClassAttributesRequestBuilder()
                .setObjectClass(in.objectClass())
                .setAttributes(in.attributes()));
    add(
        "subscribeInteractionClass",
        (in, call) ->
            in.flag("HLAactive")
                ? call.getSubscribeInteractionClassRequestBuilder()
                    .setInteractionClass(in.interactionClass())
                : call.getSubscribeInteractionClassPassivelyRequestBuilder()
                    .setInteractionClass(in.interactionClass()));
    add(
        "unsubscribeInteractionClass",
        (in, call) ->
            call.getUnsubscribeInteractionClassRequestBuilder()
                .setInteractionClass(in.interactionClass()));
    add(
        "subscribeObjectClassDirectedInteractions",
        (in, call) ->
            call.getSubscribeObjectClassDirectedInteractionsRequestBuilder()
                .setObjectClass(in.objectClass())
                .setInteractionClasses(in.interactionClasses()));
    add(
        "unsubscribeObjectClassDirectedInteractions",
        (in, call) ->
            call.getUnsubscribeObjectClassDirectedInteractionsWithSetRequestBuilder()
                .setObjectClass(in.objectClass())
                .setInteractionClasses(in.interactionClasses()));
  }

  private void addObjectManagement() {
    add(
        "deleteObjectInstance",
        (in, call) ->
            in.hasTime()
                ? call.getDeleteObjectInstanceWithTimeRequestBuilder()
                    .setObjectInstance(in.instance())
                    .setUserSuppliedTag(in.tag())
                    .setTime(Times.time(in.time()))
                : call.getDeleteObjectInstanceRequestBuilder()
                    .setObjectInstance(in.instance())
                    .setUserSuppliedTag(in.tag()));
    add(
        "localDeleteObjectInstance",
        (in, call) ->
            call.getLocalDeleteObjectInstanceRequestBuilder().setObjectInstance(in.instance()));
    add(
        "requestAttributeTransportationTypeChange",
        (in, call) ->
            call.getRequestAttributeTransportationTypeChangeRequestBuilder()
                .setObjectInstance(in.instance())
                .setAttributes(in.attributes())
                .setTransportationType(in.transportation()));
    add(
        "requestInteractionTransportationTypeChange",
        (in, call) ->
            call.getRequestInteractionTransportationTypeChangeRequestBuilder()
                .setInteractionClass(in.interactionClass())
                .setTransportationType(in.transportation()));
    add(
        "unconditionalAttributeOwnershipDivestiture",
        (in, call) ->
            call.getUnconditionalAttributeOwnershipDivestitureRequestBuilder()
                .setObjectInstance(in.instance())
                .setAttributes(in.attributes()));
  }

  private void addTimeManagement() {
    add(
        "enableTimeRegulation",
        (in, call) -> call.getEnableTimeRegulationRequestBuilder().setLookahead(in.lookahead()));
    add("disableTimeRegulation", (in, call) -> call.getDisableTimeRegulationRequestBuilder());
    add("enableTimeConstrained", (in, call) -> call.getEnableTimeConstrainedRequestBuilder());
    add("disableTimeConstrained", (in, call) -> call.getDisableTimeConstrainedRequestBuilder());
    add(
        "enableAsynchronousDelivery",
        (in, call) -> call.getEnableAsynchronousDeliveryRequestBuilder());
    add(
        "disableAsynchronousDelivery",
        (in, call) -> call.getDisableAsynchronousDeliveryRequestBuilder());
    add(
        "modifyLookahead",
        (in, call) -> call.getModifyLookaheadRequestBuilder().setLookahead(in.lookahead()));
    add(
        "changeAttributeOrderType",
        (in, call) ->
            call.getChangeAttributeOrderTypeRequestBuilder()
                .setObjectInstance(in.instance())
                .setAttributes(in.attributes())
                .setOrderType(in.order()));
    add(
        "changeInteractionOrderType",
        (in, call) ->
            call.getChangeInteractionOrderTypeRequestBuilder()
                .setInteractionClass(in.interactionClass())
                .setOrderType(in.order()));
    addAdvance("timeAdvanceRequest", AdvanceMode.TIME_ADVANCE);
    addAdvance("timeAdvanceRequestAvailable", AdvanceMode.TIME_ADVANCE_AVAILABLE);
    addAdvance("nextMessageRequest", AdvanceMode.NEXT_MESSAGE);
    addAdvance("nextMessageRequestAvailable", AdvanceMode.NEXT_MESSAGE_AVAILABLE);
    addAdvance("flushQueueRequest", AdvanceMode.FLUSH_QUEUE);
  }

  /** Adds a service whose {@code request} picks one alternative of the call, and fills it. */
  private void add(
      String service, BiFunction<Command, CallRequest.Builder, MessageLite.Builder> request) {
    commands.add(
        PREFIX + service,
        command -> {
          Federate subject = command.subject();
          CallRequest.Builder call = CallRequest.newBuilder();
          requireNonNull(request.apply(command, call));
          subject.revokeMirror();
          executive.call(subject, call.build());
        });
  }

  private void addAdvance(String service, AdvanceMode mode) {
    commands.add(
        PREFIX + service,
        command -> {
          Federate subject = command.subject();
          Advance advance = new Advance(mode, command.time());
          subject.revokeMirror();
          executive.call(subject, advance, null);
        });
  }
}
