package tactus.core.wire;

import static tactus.core.exception.ExceptionName.INVALID_LOGICAL_TIME;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.CallRequest;
import tactus.core.logicaltime.AdvanceMode;

/** A request to advance logical time. */
public record Advance(AdvanceMode mode, long time) implements FastCall {
  /** The five calls are numbered in a row, in the order of {@link AdvanceMode}. */
  private static final List<AdvanceMode> MODES = List.of(AdvanceMode.values());

  private static final int FIRST_CALL = CallRequest.TIMEADVANCEREQUESTREQUEST_FIELD_NUMBER;

  static @Nullable Advance read(int callNumber, WireReader in) {
    int index = callNumber - FIRST_CALL;
    return index < 0 || index >= MODES.size() ? null : new Advance(MODES.get(index), readTime(in));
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
  public int callNumber() {
    return FIRST_CALL + MODES.indexOf(mode);
  }

  @Override
  public void write(WireWriter out) {
    out.nested(callNumber(), WireWriter.TIME_FIELD_SIZE);
    out.time(1, time);
  }
}
