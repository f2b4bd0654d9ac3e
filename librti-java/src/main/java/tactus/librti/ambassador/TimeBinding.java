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
import tactus.core.logicaltime.AdvanceMode;
import tactus.core.wire.Callback;

/** Time management (clause 8). */
@SuppressWarnings("rawtypes") // The API declares its times without type arguments.
interface TimeBinding extends Binding {
  @Override
  default void changeAttributeOrderType(
      ObjectInstanceHandle object, AttributeHandleSet attributes, OrderType order) {
    services().time().changeAttributeOrderType(wire(object), wire(attributes), number(order));
  }

  @Override
  default void changeInteractionOrderType(
      InteractionClassHandle interactionClass, OrderType order) {
    services().time().changeInteractionOrderType(wire(interactionClass), number(order));
  }

  @Override
  default void disableAsynchronousDelivery() {
    services().time().disableAsynchronousDelivery();
  }

  @Override
  default void disableTimeConstrained() {
    services().time().disableTimeConstrained();
  }

  @Override
  default void disableTimeRegulation() {
    services().time().disableTimeRegulation();
  }

  @Override
  default void enableAsynchronousDelivery() {
    services().time().enableAsynchronousDelivery();
  }

  @Override
  default void enableTimeConstrained() {
    services().time().enableTimeConstrained();
  }

  @Override
  default void enableTimeRegulation(LogicalTimeInterval lookahead) {
    services().time().enableTimeRegulation(bits(lookahead));
  }

  @Override
  default void flushQueueRequest(LogicalTime time) {
    services().time().advance(AdvanceMode.FLUSH_QUEUE, bits(time));
  }

  @Override
  default void modifyLookahead(LogicalTimeInterval lookahead) {
    services().time().modifyLookahead(bits(lookahead));
  }

  @Override
  default void nextMessageRequest(LogicalTime time) {
    services().time().advance(AdvanceMode.NEXT_MESSAGE, bits(time));
  }

  @Override
  default void nextMessageRequestAvailable(LogicalTime time) {
    services().time().advance(AdvanceMode.NEXT_MESSAGE_AVAILABLE, bits(time));
  }

  @Override
  default TimeQueryReturn queryGALT() {
    return timeQueryReturn(services().time().queryGalt());
  }

  @Override
  default TimeQueryReturn queryLITS() {
    return timeQueryReturn(services().time().queryLits());
  }

  @Override
  default LogicalTime<?, ?> queryLogicalTime() {
    return times().time(services().time().queryLogicalTime());
  }

  @Override
  default LogicalTimeInterval<?> queryLookahead() {
    return times().interval(services().time().queryLookahead());
  }

  @Override
  default void retract(MessageRetractionHandle retraction) {
    services().time().retract(wire(retraction));
  }

  @Override
  default void timeAdvanceRequest(LogicalTime time) {
    services().time().advance(AdvanceMode.TIME_ADVANCE, bits(time));
  }

  @Override
  default void timeAdvanceRequestAvailable(LogicalTime time) {
    services().time().advance(AdvanceMode.TIME_ADVANCE_AVAILABLE, bits(time));
  }

  private TimeQueryReturn timeQueryReturn(long bound) {
    boolean valid = bound != Callback.Grant.UNDEFINED;
    return new TimeQueryReturn(valid, valid ? times().time(bound) : null);
  }
}
