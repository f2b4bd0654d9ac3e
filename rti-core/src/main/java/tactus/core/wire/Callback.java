package tactus.core.wire;

import tactus.core.fedpro.CallbackRequest;

/**
 * A callback on its way to a federate. Deliveries and grants are nearly all of them, and have a
 * codec of their own; the rest use the generated one.
 */
public sealed interface Callback permits Delivery, Callback.Grant, Callback.Other {
  /** Appends the callback as a {@code CallbackRequest}. */
  void write(WireWriter out);

  /** Reads a {@code CallbackRequest}. */
  static Callback read(WireReader request) {
    WireReader in = request.copy();
    int number = in.hasMore() ? in.nextField() : 0;
    return switch (number) {
      case CallbackRequest.REFLECTATTRIBUTEVALUES_FIELD_NUMBER,
          CallbackRequest.REFLECTATTRIBUTEVALUESWITHTIME_FIELD_NUMBER ->
          Delivery.read(Delivery.Kind.REFLECTION, in.nested());
      case CallbackRequest.RECEIVEINTERACTION_FIELD_NUMBER,
          CallbackRequest.RECEIVEINTERACTIONWITHTIME_FIELD_NUMBER ->
          Delivery.read(Delivery.Kind.INTERACTION, in.nested());
      case CallbackRequest.REMOVEOBJECTINSTANCE_FIELD_NUMBER,
          CallbackRequest.REMOVEOBJECTINSTANCEWITHTIME_FIELD_NUMBER ->
          Delivery.read(Delivery.Kind.REMOVAL, in.nested());
      case CallbackRequest.TIMEADVANCEGRANT_FIELD_NUMBER ->
          new Grant(Advance.readTime(in.nested()));
      default -> new Other(request.parse(CallbackRequest.parser()));
    };
  }

  /** Time Advance Grant. */
  record Grant(long time) implements Callback {
    @Override
    public void write(WireWriter out) {
      out.nested(CallbackRequest.TIMEADVANCEGRANT_FIELD_NUMBER, WireWriter.TIME_FIELD_SIZE);
      out.time(1, time);
    }
  }

  /** Any callback that is neither a delivery nor a grant. */
  record Other(CallbackRequest request) implements Callback {
    @Override
    public void write(WireWriter out) {
      byte[] bytes = request.toByteArray();
      out.raw(bytes, 0, bytes.length);
    }
  }
}
