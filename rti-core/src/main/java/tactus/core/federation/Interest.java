package tactus.core.federation;

import org.jspecify.annotations.Nullable;
import tactus.core.federate.Definitions;
import tactus.core.model.ObjectModel;

/**
 * How a federate subscribes to something.
 *
 * @param active false for a passive subscription, which gets messages but causes no advisories
 * @param rate the update rate's name; empty where there is no reduction
 * @param hertz the most updates a second; infinite where there is no reduction
 */
public record Interest(boolean active, String rate, double hertz) {
  public static Interest of(boolean active) {
    return new Interest(active, "", Double.POSITIVE_INFINITY);
  }

  public static Interest of(boolean active, String rate, ObjectModel model) {
    double hertz = Definitions.updateRate(model, rate);
    return hertz > 0 ? new Interest(active, rate, hertz) : of(active);
  }

  /** Returns the interest that satisfies both; null stands for none. */
  public static @Nullable Interest strongest(@Nullable Interest first, @Nullable Interest second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    Interest faster = first.hertz >= second.hertz ? first : second;
    boolean active = first.active || second.active;
    return active == faster.active ? faster : new Interest(active, faster.rate, faster.hertz);
  }

  public boolean isLimited() {
    return !rate.isEmpty();
  }
}
