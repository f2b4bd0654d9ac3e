package tactus.core.exception;

import java.util.List;

/** Sizes as messages give them. */
public final class Sizes {
  private static final List<String> UNITS = List.of("bytes", "KiB", "MiB", "GiB");
  private static final int STEP = 1024;

  private Sizes() {}

  /** In the largest unit in which it is whole, or else is at least ten; rounded down. */
  public static String format(long bytes) {
    long count = bytes;
    int unit = 0;
    for (;
        unit < UNITS.size() - 1 && count >= STEP && (count % STEP == 0 || count >= 10 * STEP);
        unit++) {
      count /= STEP;
    }
    return count + " " + UNITS.get(unit);
  }
}
