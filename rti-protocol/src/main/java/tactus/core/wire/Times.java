package tactus.core.wire;

import static tactus.core.exception.ExceptionName.INVALID_LOGICAL_TIME;
import static tactus.core.exception.ExceptionName.INVALID_LOOKAHEAD;

import com.google.protobuf.ByteString;
import tactus.core.fedpro.LogicalTime;
import tactus.core.fedpro.LogicalTimeInterval;

/** Times and intervals to and from their messages: 8 bytes, with no mark of their kind. */
public final class Times {
  private Times() {}

  public static long of(LogicalTime time) {
    checkLength(time.getData().size());
    return BigEndian.getLong(time.getData().toByteArray(), 0);
  }

  public static long of(LogicalTimeInterval interval) {
    if (interval.getData().size() != Long.BYTES) {
      throw INVALID_LOOKAHEAD.because("a lookahead has 8 bytes, not " + interval.getData().size());
    }
    return BigEndian.getLong(interval.getData().toByteArray(), 0);
  }

  public static LogicalTime time(long time) {
    return LogicalTime.newBuilder().setData(data(time)).build();
  }

  public static LogicalTimeInterval interval(long interval) {
    return LogicalTimeInterval.newBuilder().setData(data(interval)).build();
  }

  static void checkLength(int length) {
    if (length != Long.BYTES) {
      throw INVALID_LOGICAL_TIME.because("a time has 8 bytes, not " + length);
    }
  }

  private static ByteString data(long bits) {
    return ByteString.copyFrom(BigEndian.ofLong(bits));
  }
}
