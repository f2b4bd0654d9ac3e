package tactus.core.logicaltime;

import tactus.core.saved.SavedBound;

/**
 * A lower limit on timestamps.
 *
 * @param excluded whether a timestamp of exactly {@code time} is ruled out too
 */
public record Bound(long time, boolean excluded) implements Comparable<Bound> {
  public static final Bound INITIAL = atOrAfter(TimeKind.INITIAL);

  public static Bound atOrAfter(long time) {
    return new Bound(time, false);
  }

  public static Bound after(long time) {
    return new Bound(time, true);
  }

  public static Bound restore(SavedBound saved) {
    return new Bound(saved.getTime(), saved.getExcluded());
  }

  public SavedBound save() {
    return SavedBound.newBuilder().setTime(time).setExcluded(excluded).build();
  }

  public boolean admits(long timestamp) {
    return excluded ? timestamp > time : timestamp >= time;
  }

  /** Returns whether some timestamp earlier than {@code limit} is admitted. */
  public boolean admitsBefore(long limit) {
    return limit > time && admits(limit - 1);
  }

  public Bound max(Bound other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public Bound min(Bound other) {
    return compareTo(other) <= 0 ? this : other;
  }

  /** Returns the limit on what a federate sends, if this is the limit on its own time. */
  public Bound plus(TimeKind kind, long lookahead) {
    if (lookahead == 0) {
      return this;
    }
    long sum = kind.add(time, lookahead);
    // Rounding, or the final time, can make the sum equal the time. A lookahead still rules that
    // time out.
    return sum == time ? after(time) : atOrAfter(sum);
  }

  @Override
  public int compareTo(Bound other) {
    return time != other.time
        ? Long.compare(time, other.time)
        : Boolean.compare(excluded, other.excluded);
  }
}
