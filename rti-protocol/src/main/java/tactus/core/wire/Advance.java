package tactus.core.wire;

import static tactus.core.exception.ExceptionName.INVALID_LOGICAL_TIME;

import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.CallRequest;
import tactus.core.logicaltime.AdvanceMode;

/** A request to advance logical time. */
public record Advance(AdvanceMode mode, long time) implements FastCall {
  /** The five calls are numbered in a row, in the order of {@link AdvanceMode}. */
  private static final AdvanceMode[] MODES = AdvanceMode.values();

  private static final int FIRST_CALL = CallRequest.TIMEADVANCEREQUESTREQUEST_FIELD_NUMBER;

  static @Nullable Advance read(int callNumber, WireReader in) {
    int index = callNumber - FIRST_CALL;
    return index < 0 || index >= MODES.length ? null : new Advance(MODES[index], readTime(in));
  }

  /** Reads a message whose first field is a time. */
  static long readTime(WireReader in) {
    while (in.hasMore()) {
      if (in.nextField() == 1) {
        return in.time();
      }
      in.skip();
    }
    throw INVALID_LOGICAL_TIME.because("the message has no time");
  }

  @Override
  @SuppressWarnings("EnumOrdinal")
  public int callNumber() {
    return FIRST_CALL + mode.ordinal();
  }

  @Override
  public void write(WireWriter out) {
    out.nested(callNumber(), WireWriter.TIME_FIELD_SIZE);
    out.time(1, time);
  }
}
