package tactus.librti.ambassador;

import static tactus.librti.value.ToWire.number;
import static tactus.librti.value.ToWire.wire;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.TimeQueryReturn;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.ChangeAttributeOrderTypeRequest;
import tactus.core.fedpro.ChangeInteractionOrderTypeRequest;
import tactus.core.fedpro.DisableAsynchronousDeliveryRequest;
import tactus.core.fedpro.DisableTimeConstrainedRequest;
import tactus.core.fedpro.DisableTimeRegulationRequest;
import tactus.core.fedpro.EnableAsynchronousDeliveryRequest;
import tactus.core.fedpro.EnableTimeConstrainedRequest;
import tactus.core.fedpro.EnableTimeRegulationRequest;
import tactus.core.fedpro.ModifyLookaheadRequest;
import tactus.core.fedpro.QueryGALTRequest;
import tactus.core.fedpro.QueryLITSRequest;
import tactus.core.fedpro.QueryLogicalTimeRequest;
import tactus.core.fedpro.QueryLookaheadRequest;
import tactus.core.fedpro.RetractRequest;
import tactus.core.logicaltime.AdvanceMode;
import tactus.core.wire.Callback;
import tactus.core.wire.Reply;
import tactus.core.wire.Times;

/** Time management (clause 8). */
@SuppressWarnings("rawtypes") // The API declares its times without type arguments.
abstract class TimeServices extends OwnershipServices {
  @Override
  public final void changeAttributeOrderType(
      ObjectInstanceHandle object, AttributeHandleSet attributes, OrderType order) {
    call(
        request()
            .setChangeAttributeOrderTypeRequest(
                ChangeAttributeOrderTypeRequest.newBuilder()
                    .setObjectInstance(wire(object))
                    .setAttributes(wire(attributes))
                    .setOrderTypeValue(number(order))));
  }

  @Override
  public final void changeInteractionOrderType(
      InteractionClassHandle interactionClass, OrderType order) {
    call(
        request()
            .setChangeInteractionOrderTypeRequest(
                ChangeInteractionOrderTypeRequest.newBuilder()
                    .setInteractionClass(wire(interactionClass))
                    .setOrderTypeValue(number(order))));
  }

  @Override
  public final void disableAsynchronousDelivery() {
    call(
        request()
            .setDisableAsynchronousDeliveryRequest(
                DisableAsynchronousDeliveryRequest.newBuilder()));
  }

  @Override
  public final void disableTimeConstrained() {
    call(request().setDisableTimeConstrainedRequest(DisableTimeConstrainedRequest.newBuilder()));
  }

  @Override
  public final void disableTimeRegulation() {
    call(request().setDisableTimeRegulationRequest(DisableTimeRegulationRequest.newBuilder()));
  }

  @Override
  public final void enableAsynchronousDelivery() {
    call(
        request()
            .setEnableAsynchronousDeliveryRequest(EnableAsynchronousDeliveryRequest.newBuilder()));
  }

  @Override
  public final void enableTimeConstrained() {
    call(request().setEnableTimeConstrainedRequest(EnableTimeConstrainedRequest.newBuilder()));
  }

  @Override
  public final void enableTimeRegulation(LogicalTimeInterval lookahead) {
    call(
        request()
            .setEnableTimeRegulationRequest(
                EnableTimeRegulationRequest.newBuilder().setLookahead(wireLookahead(lookahead))));
  }

  @Override
  public final void flushQueueRequest(LogicalTime time) {
    advance(AdvanceMode.FLUSH_QUEUE, time);
  }

  @Override
  public final void modifyLookahead(LogicalTimeInterval lookahead) {
    call(
        request()
            .setModifyLookaheadRequest(
                ModifyLookaheadRequest.newBuilder().setLookahead(wireLookahead(lookahead))));
  }

  @Override
  public final void nextMessageRequest(LogicalTime time) {
    advance(AdvanceMode.NEXT_MESSAGE, time);
  }

  @Override
  public final void nextMessageRequestAvailable(LogicalTime time) {
    advance(AdvanceMode.NEXT_MESSAGE_AVAILABLE, time);
  }

  @Override
  public final TimeQueryReturn queryGALT() {
    TimeQueryReturn told = told(Outlook::takeGalt);
    return told != null
        ? told
        : timeQuery(call(request().setQueryGALTRequest(QueryGALTRequest.newBuilder())));
  }

  @Override
  public final TimeQueryReturn queryLITS() {
    TimeQueryReturn told = told(Outlook::takeLits);
    return told != null
        ? told
        : timeQuery(call(request().setQueryLITSRequest(QueryLITSRequest.newBuilder())));
  }

  @Override
  public final LogicalTime<?, ?> queryLogicalTime() {
    return times()
        .time(
            Times.of(
                call(request().setQueryLogicalTimeRequest(QueryLogicalTimeRequest.newBuilder()))
                    .as(tactus.core.fedpro.LogicalTime.parser())));
  }

  @Override
  public final LogicalTimeInterval<?> queryLookahead() {
    return times()
        .interval(
            Times.of(
                call(request().setQueryLookaheadRequest(QueryLookaheadRequest.newBuilder()))
                    .as(tactus.core.fedpro.LogicalTimeInterval.parser())));
  }

  @Override
  public final void retract(MessageRetractionHandle retraction) {
    call(request().setRetractRequest(RetractRequest.newBuilder().setRetraction(wire(retraction))));
  }

  @Override
  public final void timeAdvanceRequest(LogicalTime time) {
    advance(AdvanceMode.TIME_ADVANCE, time);
  }

  @Override
  public final void timeAdvanceRequestAvailable(LogicalTime time) {
    advance(AdvanceMode.TIME_ADVANCE_AVAILABLE, time);
  }

  private tactus.core.fedpro.LogicalTimeInterval wireLookahead(LogicalTimeInterval<?> lookahead) {
    return with(connection -> Times.interval(connection.times().bits(lookahead)));
  }

  private TimeQueryReturn timeQuery(Reply reply) {
    var result = reply.as(tactus.core.fedpro.TimeQueryReturn.parser());
    boolean valid = result.getLogicalTimeIsValid();
    return new TimeQueryReturn(
        valid, valid ? times().time(Times.of(result.getLogicalTime())) : null);
  }

  private @Nullable TimeQueryReturn told(ToLongFunction<Outlook> which) {
    long bound = with(connection -> connection.toldBound(which));
    if (bound == Callback.Grant.UNTOLD) {
      return null;
    }
    boolean valid = bound != Callback.Grant.UNDEFINED;
    return new TimeQueryReturn(valid, valid ? times().time(bound) : null);
  }
}
