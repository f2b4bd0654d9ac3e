package hla.rti1516e;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A time that may be undefined; all undefined ones are equal. */
@SuppressWarnings("rawtypes") // The standard leaves logical times raw.
public final class TimeQueryReturn implements Serializable {
  public final boolean timeIsValid;
  public final @Nullable LogicalTime time;

  public TimeQueryReturn(boolean timeIsValid, @Nullable LogicalTime time) {
    this.timeIsValid = timeIsValid;
    this.time = time;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TimeQueryReturn that
        && timeIsValid == that.timeIsValid
        && (!timeIsValid || Objects.equals(time, that.time));
  }

  @Override
  public int hashCode() {
    return timeIsValid ? Objects.hashCode(time) : 0;
  }

  @Override
  public String toString() {
    return timeIsValid ? String.valueOf(time) : "undefined";
  }
}
