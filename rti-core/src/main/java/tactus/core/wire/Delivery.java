package tactus.core.wire;

import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.OrderType;

/**
 * What the standard calls a message, as one receiver gets it.
 *
 * @param target the object instance, or the interaction class as the receiver subscribed to it
 * @param stamp null if the sender gave no time
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; a copy of the tag would only cost.
public record Delivery(
    Kind kind,
    int target,
    Values values,
    byte[] tag,
    int transportation,
    int producer,
    @Nullable Stamp stamp,
    boolean receivedInTimestampOrder)
    implements Callback {

  /** The kinds of message, each with the numbers of its callback's fields; 0 where it has none. */
  public enum Kind {
    REFLECTION(CallbackRequest.REFLECTATTRIBUTEVALUES_FIELD_NUMBER, 2, 3, 4, 5, 7),
    INTERACTION(CallbackRequest.RECEIVEINTERACTION_FIELD_NUMBER, 2, 3, 4, 5, 7),
    REMOVAL(CallbackRequest.REMOVEOBJECTINSTANCE_FIELD_NUMBER, 0, 2, 0, 3, 4);

    /** The callback with a time has the next number. */
    private final int callback;

    private final int values;
    private final int tag;
    private final int transportation;
    private final int producer;

    /** Sent order, received order and retraction follow it. */
    private final int time;

    Kind(int callback, int values, int tag, int transportation, int producer, int time) {
      this.callback = callback;
      this.values = values;
      this.tag = tag;
      this.transportation = transportation;
      this.producer = producer;
      this.time = time;
    }
  }

  private static final int ORDER_FIELD_SIZE = 2;
  private static final int RETRACTION_SIZE = WireWriter.fieldSize(Retraction.SIZE);

  /** Returns the message as a receiver sees it that knows a superclass, or wants fewer values. */
  public Delivery narrowed(int newTarget, Values newValues) {
    return newTarget == target && newValues == values
        ? this
        : new Delivery(
            kind,
            newTarget,
            newValues,
            tag,
            transportation,
            producer,
            stamp,
            receivedInTimestampOrder);
  }

  public Delivery inTimestampOrder() {
    return new Delivery(kind, target, values, tag, transportation, producer, stamp, true);
  }

  @Override
  public void write(WireWriter out) {
    out.nested(stamp == null ? kind.callback : kind.callback + 1, size());
    out.handle(1, target);
    if (kind.values != 0) {
      out.bytes(kind.values, values.encoded());
    }
    out.bytes(kind.tag, tag);
    if (kind.transportation != 0) {
      out.handle(kind.transportation, transportation);
    }
    out.handle(kind.producer, producer);
    if (stamp != null) {
      out.time(kind.time, stamp.time());
      out.number(kind.time + 1, stamp.sentInTimestampOrder() ? 1 : 0);
      out.number(kind.time + 2, receivedInTimestampOrder ? 1 : 0);
      Retraction retraction = stamp.retraction();
      if (retraction != null) {
        out.nested(kind.time + 3, RETRACTION_SIZE);
        out.nested(1, Retraction.SIZE);
        retraction.writeData(out);
      }
    }
  }

  private int size() {
    int size = 2 * WireWriter.HANDLE_FIELD_SIZE + WireWriter.fieldSize(tag.length);
    size += kind.values == 0 ? 0 : WireWriter.fieldSize(values.encoded().length);
    size += kind.transportation == 0 ? 0 : WireWriter.HANDLE_FIELD_SIZE;
    if (stamp != null) {
      size += WireWriter.TIME_FIELD_SIZE + 2 * ORDER_FIELD_SIZE;
      size += stamp.sentInTimestampOrder() ? WireWriter.fieldSize(RETRACTION_SIZE) : 0;
    }
    return size;
  }

  static Delivery read(Kind kind, WireReader in) {
    int target = Handles.INVALID;
    Values values = Values.NONE;
    byte[] tag = Send.NO_TAG;
    int transportation = Handles.INVALID;
    int producer = Handles.INVALID;
    boolean timed = false;
    long time = 0;
    boolean ordered = false;
    Retraction retraction = null;
    while (in.hasMore()) {
      int field = in.nextField();
      if (field == 1) {
        target = in.handle();
      } else if (field == kind.values) {
        values = Values.decode(in.bytes());
      } else if (field == kind.tag) {
        tag = in.bytes();
      } else if (field == kind.transportation) {
        transportation = in.handle();
      } else if (field == kind.producer) {
        producer = in.handle();
      } else if (field == kind.time) {
        time = in.time();
        timed = true;
      } else if (field == kind.time + 2) {
        ordered = in.number() == OrderType.TIMESTAMP_VALUE;
      } else if (field == kind.time + 3) {
        retraction = Retraction.read(in.data());
      } else {
        in.skip();
      }
    }
    Stamp stamp = timed ? new Stamp(time, retraction) : null;
    return new Delivery(kind, target, values, tag, transportation, producer, stamp, ordered);
  }
}
