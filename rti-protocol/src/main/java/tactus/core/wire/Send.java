package tactus.core.wire;

import static tactus.core.exception.ExceptionName.INVALID_LOGICAL_TIME;

import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.RegionHandleSet;

/**
 * An update of attribute values, or the sending of an interaction.
 *
 * @param target the interaction class, or the object instance of an update
 * @param scope the regions of a regional send, or the one instance of a directed send
 * @param time meaningful only if {@code timed}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; copies would only cost.
public record Send(
    Kind kind, int target, int[] scope, Values values, byte[] tag, boolean timed, long time)
    implements FastCall {
  public static final int[] NO_SCOPE = new int[0];
  public static final byte[] NO_TAG = new byte[0];

  /** The kinds of send, each with the numbers of its call's fields; 0 where it has none. */
  public enum Kind {
    UPDATE(CallRequest.UPDATEATTRIBUTEVALUESREQUEST_FIELD_NUMBER, 0, 2, 3),
    INTERACTION(CallRequest.SENDINTERACTIONREQUEST_FIELD_NUMBER, 0, 2, 3),
    DIRECTED(CallRequest.SENDDIRECTEDINTERACTIONREQUEST_FIELD_NUMBER, 2, 3, 4),
    REGIONAL(CallRequest.SENDINTERACTIONWITHREGIONSREQUEST_FIELD_NUMBER, 3, 2, 4);

    /** The call with a time has the next number. */
    private final int call;

    private final int scope;
    private final int values;

    /** The time follows it. */
    private final int tag;

    Kind(int call, int scope, int values, int tag) {
      this.call = call;
      this.scope = scope;
      this.values = values;
      this.tag = tag;
    }
  }

  private static final Kind[] KINDS = Kind.values();

  /** Reads the call that has this field number, or returns null if it is no send. */
  static @Nullable Send read(int callNumber, WireReader in) {
    for (Kind kind : KINDS) {
      if (callNumber == kind.call || callNumber == kind.call + 1) {
        return read(kind, callNumber != kind.call, in);
      }
    }
    return null;
  }

  private static Send read(Kind kind, boolean timed, WireReader in) {
    int target = Handles.INVALID;
    int[] scope = kind == Kind.DIRECTED ? new int[] {Handles.INVALID} : NO_SCOPE;
    Values values = Values.NONE;
    byte[] tag = NO_TAG;
    boolean hasTime = false;
    long time = 0;
    while (in.hasMore()) {
      int field = in.nextField();
      if (field == 1) {
        target = in.handle();
      } else if (field == kind.values) {
        values = Values.decode(in.bytes());
      } else if (field == kind.tag) {
        tag = in.bytes();
      } else if (field == kind.tag + 1 && timed) {
        time = in.time();
        hasTime = true;
      } else if (field == kind.scope && kind == Kind.DIRECTED) {
        scope[0] = in.handle();
      } else if (field == kind.scope) {
        scope = Handles.of(in.nested().parse(RegionHandleSet.parser()));
      } else {
        in.skip();
      }
    }
    if (timed && !hasTime) {
      throw INVALID_LOGICAL_TIME.because("the call has no time");
    }
    return new Send(kind, target, scope, values, tag, timed, time);
  }

  @Override
  public int callNumber() {
    return timed ? kind.call + 1 : kind.call;
  }

  /** Returns the size of the call's own fields. */
  public int size() {
    int handles = scope.length * WireWriter.HANDLE_FIELD_SIZE;
    return WireWriter.HANDLE_FIELD_SIZE
        + (kind == Kind.REGIONAL ? WireWriter.fieldSize(handles) : handles)
        + WireWriter.fieldSize(values.size())
        + WireWriter.fieldSize(tag.length)
        + (timed ? WireWriter.TIME_FIELD_SIZE : 0);
  }

  @Override
  public void write(WireWriter out) {
    out.nested(callNumber(), size());
    out.handle(1, target);
    if (kind == Kind.REGIONAL) {
      out.nested(kind.scope, scope.length * WireWriter.HANDLE_FIELD_SIZE);
    }
    for (int handle : scope) {
      out.handle(kind == Kind.REGIONAL ? 1 : kind.scope, handle);
    }
    out.nested(kind.values, values.size());
    values.write(out);
    out.bytes(kind.tag, tag);
    if (timed) {
      out.time(kind.tag + 1, time);
    }
  }
}
