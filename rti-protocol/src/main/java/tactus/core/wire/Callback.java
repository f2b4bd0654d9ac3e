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
  static Callback read(WireReader in) {
    int start = in.position();
    int number = in.hasMore() ? in.nextField() : 0;
    if (number == CallbackRequest.TIMEADVANCEGRANT_FIELD_NUMBER) {
      return Grant.read(in);
    }
    in.rewind(start);
    DeliveryReader reader = new DeliveryReader();
    return reader.read(in) ? reader.toDelivery() : new Other(in.parse(CallbackRequest.parser()));
  }

  /** Returns whether a {@code CallbackRequest} holds a delivery, and leaves the cursor. */
  static boolean isDelivery(WireReader in) {
    int start = in.position();
    int number = in.hasMore() ? in.nextField() : 0;
    in.rewind(start);
    return Delivery.kindOf(number) != null;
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

  /**
   * Time Advance Grant, with what librti is told beside it.
   *
   * @param mayHoldSends whether its timestamp-order messages may wait for its next advance, as no
   *     one could be given them sooner
   * @param galt a time, {@link #UNDEFINED} or {@link #UNTOLD}; so is {@code lits}
   */
  record Grant(long time, boolean mayHoldSends, long galt, long lits) implements Callback {
    public static final long UNDEFINED = -1;
    public static final long UNTOLD = -2;

    public Grant(long time) {
      this(time, false, UNTOLD, UNTOLD);
    }

    @Override
    public void write(WireWriter out) {
      out.nested(CallbackRequest.TIMEADVANCEGRANT_FIELD_NUMBER, WireWriter.TIME_FIELD_SIZE);
      out.time(1, time);
      if (mayHoldSends) {
        out.number(CallbackRequest.MAYHOLDSENDS_FIELD_NUMBER, 1);
      }
      if (galt != UNTOLD) {
        out.number(CallbackRequest.GALT_FIELD_NUMBER, galt);
        out.number(CallbackRequest.LITS_FIELD_NUMBER, lits);
      }
    }

    /** Reads on from the key of the grant's own field. */
    private static Grant read(WireReader in) {
      int outer = in.enter();
      long time = Advance.readTime(in);
      in.leave(outer);
      boolean mayHoldSends = false;
      long galt = UNTOLD;
      long lits = UNTOLD;
      while (in.hasMore()) {
        switch (in.nextField()) {
          case CallbackRequest.MAYHOLDSENDS_FIELD_NUMBER -> mayHoldSends = in.number() != 0;
          case CallbackRequest.GALT_FIELD_NUMBER -> galt = in.number();
          case CallbackRequest.LITS_FIELD_NUMBER -> lits = in.number();
          default -> in.skip();
        }
      }
      return new Grant(time, mayHoldSends, galt, lits);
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
