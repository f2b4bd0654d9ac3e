package tactus.core.wire;

import static tactus.core.exception.ExceptionName.INVALID_LOGICAL_TIME;

import tactus.core.fedpro.CallRequest;

/**
 * An update of attribute values, or the sending of an interaction.
 *
 * @param target the interaction class or the object instance
 * @param time meaningful only if {@code timed}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; a copy of the tag would only cost.
public record Send(
    boolean interaction, int target, Values values, byte[] tag, boolean timed, long time)
    implements FastCall {
  static final byte[] NO_TAG = {};

  static Send read(boolean interaction, boolean timed, WireReader in) {
    int target = Handles.INVALID;
    Values values = Values.NONE;
    byte[] tag = NO_TAG;
    boolean hasTime = false;
    long time = 0;
    while (in.hasMore()) {
      int field = in.nextField();
      if (field == 1) {
        target = in.handle();
      } else if (field == 2) {
        values = Values.decode(in.bytes());
      } else if (field == 3) {
        tag = in.bytes();
      } else if (field == 4 && timed) {
        time = in.time();
        hasTime = true;
      } else {
        in.skip();
      }
    }
    if (timed && !hasTime) {
      throw INVALID_LOGICAL_TIME.because("the call has no time");
    }
    return new Send(interaction, target, values, tag, timed, time);
  }

  @Override
  public int callNumber() {
    int untimed =
        interaction
            ? CallRequest.SENDINTERACTIONREQUEST_FIELD_NUMBER
            : CallRequest.UPDATEATTRIBUTEVALUESREQUEST_FIELD_NUMBER;
    return timed ? untimed + 1 : untimed;
  }

  /** Returns the size of the call's own fields. */
  public int size() {
    return WireWriter.HANDLE_FIELD_SIZE
        + WireWriter.fieldSize(values.encoded().length)
        + WireWriter.fieldSize(tag.length)
        + (timed ? WireWriter.TIME_FIELD_SIZE : 0);
  }

  @Override
  public void write(WireWriter out) {
    out.nested(callNumber(), size());
    out.handle(1, target);
    out.bytes(2, values.encoded());
    out.bytes(3, tag);
    if (timed) {
      out.time(4, time);
    }
  }
}
