package tactus.librti.services;

import tactus.core.fedpro.AttributeHandleSet;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.ChangeAttributeOrderTypeRequest;
import tactus.core.fedpro.ChangeInteractionOrderTypeRequest;
import tactus.core.fedpro.DisableAsynchronousDeliveryRequest;
import tactus.core.fedpro.DisableTimeConstrainedRequest;
import tactus.core.fedpro.DisableTimeRegulationRequest;
import tactus.core.fedpro.EnableAsynchronousDeliveryRequest;
import tactus.core.fedpro.EnableTimeConstrainedRequest;
import tactus.core.fedpro.EnableTimeRegulationRequest;
import tactus.core.fedpro.InteractionClassHandle;
import tactus.core.fedpro.LogicalTime;
import tactus.core.fedpro.LogicalTimeInterval;
import tactus.core.fedpro.MessageRetractionHandle;
import tactus.core.fedpro.ModifyLookaheadRequest;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.fedpro.QueryGALTRequest;
import tactus.core.fedpro.QueryLITSRequest;
import tactus.core.fedpro.QueryLogicalTimeRequest;
import tactus.core.fedpro.QueryLookaheadRequest;
import tactus.core.fedpro.RetractRequest;
import tactus.core.fedpro.TimeQueryReturn;
import tactus.core.logicaltime.AdvanceMode;
import tactus.core.wire.Advance;
import tactus.core.wire.Callback;
import tactus.core.wire.Reply;
import tactus.core.wire.Times;
import tactus.librti.client.RtiClient;

/** Time management (clause 8). */
public final class TimeServices {
  private final RtiClient client;

  TimeServices(RtiClient client) {
    this.client = client;
  }

  public void changeAttributeOrderType(
      ObjectInstanceHandle object, AttributeHandleSet attributes, int order) {
    client.call(
        CallRequest.newBuilder()
            .setChangeAttributeOrderTypeRequest(
                ChangeAttributeOrderTypeRequest.newBuilder()
                    .setObjectInstance(object)
                    .setAttributes(attributes)
                    .setOrderTypeValue(order)));
  }

  public void changeInteractionOrderType(InteractionClassHandle interactionClass, int order) {
    client.call(
        CallRequest.newBuilder()
            .setChangeInteractionOrderTypeRequest(
                ChangeInteractionOrderTypeRequest.newBuilder()
                    .setInteractionClass(interactionClass)
                    .setOrderTypeValue(order)));
  }

  public void disableAsynchronousDelivery() {
    client.call(
        CallRequest.newBuilder()
            .setDisableAsynchronousDeliveryRequest(
                DisableAsynchronousDeliveryRequest.newBuilder()));
  }

  public void disableTimeConstrained() {
    client.call(
        CallRequest.newBuilder()
            .setDisableTimeConstrainedRequest(DisableTimeConstrainedRequest.newBuilder()));
  }

  public void disableTimeRegulation() {
    client.call(
        CallRequest.newBuilder()
            .setDisableTimeRegulationRequest(DisableTimeRegulationRequest.newBuilder()));
  }

  public void enableAsynchronousDelivery() {
    client.call(
        CallRequest.newBuilder()
            .setEnableAsynchronousDeliveryRequest(EnableAsynchronousDeliveryRequest.newBuilder()));
  }

  public void enableTimeConstrained() {
    client.call(
        CallRequest.newBuilder()
            .setEnableTimeConstrainedRequest(EnableTimeConstrainedRequest.newBuilder()));
  }

  public void enableTimeRegulation(long lookahead) {
    client.call(
        CallRequest.newBuilder()
            .setEnableTimeRegulationRequest(
                EnableTimeRegulationRequest.newBuilder().setLookahead(Times.interval(lookahead))));
  }

  public void modifyLookahead(long lookahead) {
    client.call(
        CallRequest.newBuilder()
            .setModifyLookaheadRequest(
                ModifyLookaheadRequest.newBuilder().setLookahead(Times.interval(lookahead))));
  }

  public void retract(MessageRetractionHandle retraction) {
    client.call(
        CallRequest.newBuilder()
            .setRetractRequest(RetractRequest.newBuilder().setRetraction(retraction)));
  }

  public void advance(AdvanceMode mode, long time) {
    client.advance(new Advance(mode, time));
  }

  /** Returns a time, or {@link Callback.Grant#UNDEFINED}. */
  public long queryGalt() {
    long hint = client.takeGaltHint();
    return hint != Callback.Grant.UNTOLD
        ? hint
        : boundIn(
            client.call(
                CallRequest.newBuilder().setQueryGALTRequest(QueryGALTRequest.newBuilder())));
  }

  /** Returns a time, or {@link Callback.Grant#UNDEFINED}. */
  public long queryLits() {
    long hint = client.takeLitsHint();
    return hint != Callback.Grant.UNTOLD
        ? hint
        : boundIn(
            client.call(
                CallRequest.newBuilder().setQueryLITSRequest(QueryLITSRequest.newBuilder())));
  }

  public long queryLogicalTime() {
    return Times.of(
        client
            .call(
                CallRequest.newBuilder()
                    .setQueryLogicalTimeRequest(QueryLogicalTimeRequest.newBuilder()))
            .as(LogicalTime.parser()));
  }

  public long queryLookahead() {
    return Times.of(
        client
            .call(
                CallRequest.newBuilder()
                    .setQueryLookaheadRequest(QueryLookaheadRequest.newBuilder()))
            .as(LogicalTimeInterval.parser()));
  }

  private static long boundIn(Reply reply) {
    TimeQueryReturn result = reply.as(TimeQueryReturn.parser());
    return result.getLogicalTimeIsValid()
        ? Times.of(result.getLogicalTime())
        : Callback.Grant.UNDEFINED;
  }
}
