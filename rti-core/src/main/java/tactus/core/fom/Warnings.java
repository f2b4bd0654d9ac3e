package tactus.core.fom;

import java.util.ArrayList;
import java.util.List;
import tactus.core.fom.Origin.Place;

/** Collects the first warnings, and only counts the rest. */
final class Warnings {
  private static final int MAX_KEPT = 1000;

  private final List<String> kept = new ArrayList<>();
  private int dropped;

  void add(Place place, String warning) {
    if (kept.size() < MAX_KEPT) {
      kept.add(place + ": " + warning);
    } else {
      dropped++;
    }
  }

  Warnings copy() {
    var copy = new Warnings();
    copy.kept.addAll(kept);
    copy.dropped = dropped;
    return copy;
  }

  List<String> toList() {
    List<String> all = new ArrayList<>(kept);
    if (dropped > 0) {
      all.add("and " + dropped + " more warnings");
    }
    return List.copyOf(all);
  }
}
