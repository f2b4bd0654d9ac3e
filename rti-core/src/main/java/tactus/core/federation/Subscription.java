package tactus.core.federation;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tactus.core.region.Region;

/** One federate's subscription to one class attribute or interaction class, region by region. */
public final class Subscription {
  private final Map<Region, Interest> regional = new LinkedHashMap<>();

  /** How many regions have each interest, so that the strongest is found without a scan. */
  private final Map<Interest, Integer> regionalCounts = new LinkedHashMap<>();

  private @Nullable Interest whole;
  private @Nullable Interest overall;

  /** Returns the interest in the default region, which overlaps every other. */
  public @Nullable Interest whole() {
    return whole;
  }

  /** Returns the interest in what is sent without regions: that of all its regions together. */
  public @Nullable Interest overall() {
    return overall;
  }

  Map<Region, Interest> regional() {
    return regional;
  }

  boolean isEmpty() {
    return whole == null && regional.isEmpty();
  }

  /** Sets the interest in a region, or the default one for null; returns the former interest. */
  @Nullable Interest set(@Nullable Region region, @Nullable Interest interest) {
    Interest old = whole;
    if (region == null) {
      whole = interest;
    } else {
      old = interest == null ? regional.remove(region) : regional.put(region, interest);
      if (!region.dimensions().isEmpty()) {
        count(old, -1);
        count(interest, 1);
      }
    }
    overall = whole;
    for (Interest each : regionalCounts.keySet()) {
      overall = Interest.strongest(overall, each);
    }
    return old;
  }

  private void count(@Nullable Interest interest, int change) {
    if (interest != null) {
      regionalCounts.merge(interest, change, (sum, more) -> sum + more == 0 ? null : sum + more);
    }
  }
}
