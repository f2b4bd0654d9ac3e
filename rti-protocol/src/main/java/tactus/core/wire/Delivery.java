package tactus.core.wire;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.ConveyedRegionSet;

/**
 * What the standard calls a message, as one receiver gets it.
 *
 * @param interactionClass as the receiver subscribed to it; 0 in a reflection or a removal
 * @param object the instance that it is about or directed at; 0 in a plain interaction
 * @param producer 0 if the RTI itself sent it
 * @param regions the sent regions, for a receiver that has them conveyed
 * @param stamp null if the sender gave no time
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; a copy of the tag would only cost.
public record Delivery(
    Kind kind,
    int interactionClass,
    int object,
    Values values,
    byte[] tag,
    int transportation,
    int producer,
    @Nullable ConveyedRegionSet regions,
    @Nullable Stamp stamp,
    boolean receivedInTimestampOrder)
    implements Callback {

  /** The kinds of message, each with the numbers of its callback's fields; 0 where it has none. */
  public enum Kind {
    REFLECTION(CallbackRequest.REFLECTATTRIBUTEVALUES_FIELD_NUMBER, 0, 1, 2, 3, 4, 5, 6, 7),
    INTERACTION(CallbackRequest.RECEIVEINTERACTION_FIELD_NUMBER, 1, 0, 2, 3, 4, 5, 6, 7),
    DIRECTED(CallbackRequest.RECEIVEDIRECTEDINTERACTION_FIELD_NUMBER, 1, 2, 3, 4, 5, 6, 0, 7),
    REMOVAL(CallbackRequest.REMOVEOBJECTINSTANCE_FIELD_NUMBER, 0, 1, 0, 2, 0, 3, 0, 4);

    /** The callback with a time has the next number. */
    private final int callback;

    final int interactionClass;
    final int object;
    final int values;
    final int tag;
    final int transportation;
    final int producer;
    final int regions;

    /** Sent order, received order and retraction follow it. */
    final int time;

    Kind(
        int callback,
        int interactionClass,
        int object,
        int values,
        int tag,
        int transportation,
        int producer,
        int regions,
        int time) {
      this.callback = callback;
      this.interactionClass = interactionClass;
      this.object = object;
      this.values = values;
      this.tag = tag;
      this.transportation = transportation;
      this.producer = producer;
      this.regions = regions;
      this.time = time;
    }
  }

  private static final @Nullable Kind[] BY_CALLBACK = byCallback();
  private static final int ORDER_FIELD_SIZE = 2;
  private static final int RETRACTION_SIZE = WireWriter.fieldSize(Retraction.SIZE);

  public static Delivery interaction(
      int interactionClass,
      int directedAt,
      Values values,
      byte[] tag,
      int transportation,
      int producer,
      @Nullable Stamp stamp) {
    Kind kind = directedAt == Handles.INVALID ? Kind.INTERACTION : Kind.DIRECTED;
    return new Delivery(
        kind,
        interactionClass,
        directedAt,
        values,
        tag,
        transportation,
        producer,
        null,
        stamp,
        false);
  }

  public static Delivery reflection(
      int object,
      Values values,
      byte[] tag,
      int transportation,
      int producer,
      @Nullable Stamp stamp) {
    return new Delivery(
        Kind.REFLECTION, 0, object, values, tag, transportation, producer, null, stamp, false);
  }

  public static Delivery removal(int object, byte[] tag, int producer, @Nullable Stamp stamp) {
    return new Delivery(Kind.REMOVAL, 0, object, Values.NONE, tag, 0, producer, null, stamp, false);
  }

  /** Returns the message as a receiver sees it that knows a superclass, or wants fewer values. */
  public Delivery narrowed(int newClass, Values newValues) {
    return newClass == interactionClass && newValues == values
        ? this
        : with(newClass, newValues, regions, receivedInTimestampOrder);
  }

  public Delivery conveying(ConveyedRegionSet sentRegions) {
    return with(interactionClass, values, sentRegions, receivedInTimestampOrder);
  }

  public Delivery by(int newTransportation) {
    return new Delivery(
        kind,
        interactionClass,
        object,
        values,
        tag,
        newTransportation,
        producer,
        regions,
        stamp,
        receivedInTimestampOrder);
  }

  public Delivery inTimestampOrder() {
    return with(interactionClass, values, regions, true);
  }

  public @Nullable Retraction retraction() {
    return stamp == null ? null : stamp.retraction();
  }

  @Override
  public void write(WireWriter out) {
    out.nested(stamp == null ? kind.callback : kind.callback + 1, size());
    writeHandle(out, kind.interactionClass, interactionClass);
    writeHandle(out, kind.object, object);
    if (kind.values != 0) {
      out.nested(kind.values, values.size());
      values.write(out);
    }
    out.bytes(kind.tag, tag);
    writeHandle(out, kind.transportation, transportation);
    writeHandle(out, kind.producer, producer);
    if (regions != null) {
      out.bytes(kind.regions, regions.toByteArray());
    }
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

  private Delivery with(
      int newClass, Values newValues, @Nullable ConveyedRegionSet newRegions, boolean ordered) {
    return new Delivery(
        kind,
        newClass,
        object,
        newValues,
        tag,
        transportation,
        producer,
        newRegions,
        stamp,
        ordered);
  }

  private static void writeHandle(WireWriter out, int field, int handle) {
    if (handle != Handles.INVALID) {
      out.handle(field, handle);
    }
  }

  private static int handleSize(int handle) {
    return handle == Handles.INVALID ? 0 : WireWriter.HANDLE_FIELD_SIZE;
  }

  private int size() {
    int size =
        handleSize(interactionClass)
            + handleSize(object)
            + handleSize(transportation)
            + handleSize(producer);
    size += WireWriter.fieldSize(tag.length);
    size += kind.values == 0 ? 0 : WireWriter.fieldSize(values.size());
    size += regions == null ? 0 : WireWriter.fieldSize(regions.getSerializedSize());
    if (stamp != null) {
      size += WireWriter.TIME_FIELD_SIZE + 2 * ORDER_FIELD_SIZE;
      size += stamp.sentInTimestampOrder() ? WireWriter.fieldSize(RETRACTION_SIZE) : 0;
    }
    return size;
  }

  /** Returns the kind of message in the callback with this field number, or null if it is none. */
  static @Nullable Kind kindOf(int callbackNumber) {
    return callbackNumber < BY_CALLBACK.length ? BY_CALLBACK[callbackNumber] : null;
  }

  private static @Nullable Kind[] byCallback() {
    Kind[] kinds =
        new Kind[Stream.of(Kind.values()).mapToInt(kind -> kind.callback + 2).max().orElseThrow()];
    for (Kind kind : Kind.values()) {
      kinds[kind.callback] = kind;
      kinds[kind.callback + 1] = kind;
    }
    return kinds;
  }
}
