package tactus.core.wire;

import com.google.protobuf.ByteString;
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
    Delivery.Kind kind = Delivery.kindOf(number);
    if (kind != null) {
      return Delivery.read(kind, in.nested());
    }
    return number == CallbackRequest.TIMEADVANCEGRANT_FIELD_NUMBER
        ? new Grant(Advance.readTime(in.nested()))
        : new Other(request.parse(CallbackRequest.parser()));
  }

  static Callback fromBytes(ByteString request) {
    return read(new WireReader(request.toByteArray()));
  }

  /** Returns the callback as an encoded {@code CallbackRequest}. */
  default ByteString toBytes() {
    WireWriter out = new WireWriter(128);
    write(out);
    return ByteString.copyFrom(out.array(), 0, out.size());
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
