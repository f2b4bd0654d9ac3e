package tactus.core.wire;

import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.ConveyedRegionSet;
import tactus.core.fedpro.OrderType;

/**
 * Reads one {@link Delivery} after another into itself, so that librti makes no object for a
 * message but those that the federate is given. Its parts mean what a delivery's do.
 */
public final class DeliveryReader {

  private static final byte[][] NO_VALUES = new byte[0][];

  private final ValuesReader valuesReader = new ValuesReader();
  private Delivery.Kind kind = Delivery.Kind.INTERACTION;

  private int interactionClass;
  private int object;
  private int transportation;
  private int producer;

  private int[] handles = Values.NONE.handles();
  private byte[][] values = NO_VALUES;
  private byte[] tag = Send.NO_TAG;
  private @Nullable ConveyedRegionSet regions;
  private @Nullable Retraction retraction;
  private boolean timed;
  private long time;
  private boolean ordered;

  /** Reads a {@code CallbackRequest} if it holds a delivery, and otherwise leaves the cursor. */
  public boolean read(WireReader in) {
    int start = in.position();
    Delivery.Kind found = in.hasMore() ? Delivery.kindOf(in.nextField()) : null;
    if (found == null) {
      in.rewind(start);
      return false;
    }
    int outer = in.enter();
    clear(found);
    readFields(in);
    if (in.hasMore()) {
      readStragglers(in);
    }
    in.leave(outer);
    return true;
  }

  /**
   * Reads the fields that come in the order of their numbers, as the executive writes them. A loop
   * over any field would cost each federate's JIT compiler several times as long.
   */
  private void readFields(WireReader in) {
    Delivery.Kind fields = kind;
    if (in.takeField(fields.interactionClass)) {
      interactionClass = in.handle();
    }
    if (in.takeField(fields.object)) {
      object = in.handle();
    }
    if (in.takeField(fields.values)) {
      int outer = in.enter();
      valuesReader.read(in, true);
      in.leave(outer);
      handles = valuesReader.handles();
      values = valuesReader.takeValues();
    }
    if (in.takeField(fields.tag)) {
      tag = in.bytes();
    }
    if (in.takeField(fields.transportation)) {
      transportation = in.handle();
    }
    if (in.takeField(fields.producer)) {
      producer = in.handle();
    }
    if (in.takeField(fields.regions)) {
      regions = in.nested().parse(ConveyedRegionSet.parser());
    }
    if (in.takeField(fields.time)) {
      time = in.time();
      timed = true;
    }
    if (in.takeField(fields.time + 1)) {
      // The sent order follows from whether there is a retraction handle.
      in.number();
    }
    if (in.takeField(fields.time + 2)) {
      ordered = in.number() == OrderType.TIMESTAMP_VALUE;
    }
    if (in.takeField(fields.time + 3)) {
      retraction = Retraction.read(in.data());
    }
  }

  /** Protobuf allows any order, and fields that we do not know. */
  private void readStragglers(WireReader in) {
    while (in.hasMore()) {
      int start = in.position();
      readFields(in);
      if (in.position() == start) {
        in.nextField();
        in.skip();
      }
    }
  }

  private void clear(Delivery.Kind found) {
    kind = found;
    interactionClass = Handles.INVALID;
    object = Handles.INVALID;
    transportation = Handles.INVALID;
    producer = Handles.INVALID;

    handles = Values.NONE.handles();
    values = NO_VALUES;
    tag = Send.NO_TAG;
    regions = null;
    retraction = null;
    timed = false;
    ordered = false;
  }

  /** Takes on a delivery that has been read already. It must not be used again. */
  public void adopt(Delivery delivery) {
    clear(delivery.kind());
    interactionClass = delivery.interactionClass();
    object = delivery.object();
    transportation = delivery.transportation();
    producer = delivery.producer();
    handles = delivery.values().handles();
    values = delivery.values().takeValues();
    tag = delivery.tag();
    regions = delivery.regions();
    retraction = delivery.retraction();
    Stamp stamp = delivery.stamp();
    timed = stamp != null;
    time = stamp == null ? 0 : stamp.time();
    ordered = delivery.receivedInTimestampOrder();
  }

  public Delivery toDelivery() {
    return new Delivery(
        kind,
        interactionClass(),
        object(),
        Values.borrowing(handles, values),
        tag,
        transportation(),
        producer(),
        regions,
        timed ? new Stamp(time, retraction) : null,
        ordered);
  }

  public Delivery.Kind kind() {
    return kind;
  }

  public int interactionClass() {
    return interactionClass;
  }

  public int object() {
    return object;
  }

  public int transportation() {
    return transportation;
  }

  public int producer() {
    return producer;
  }

  /** Returns the values' handles. The array is shared, and must not be changed. */
  public int[] handles() {
    return handles;
  }

  /**
   * Returns the values, for the caller to keep. The array may be longer than that of the handles.
   */
  public byte[][] values() {
    return values;
  }

  public byte[] tag() {
    return tag;
  }

  public @Nullable ConveyedRegionSet regions() {
    return regions;
  }

  public boolean isTimed() {
    return timed;
  }

  public long time() {
    return time;
  }

  /** Present if and only if it was sent in timestamp order. */
  public @Nullable Retraction retraction() {
    return retraction;
  }

  public boolean receivedInTimestampOrder() {
    return ordered;
  }
}
