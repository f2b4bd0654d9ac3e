package tactus.text;

import java.util.List;

/** Numbers of bytes as messages give them. */
public final class ByteSizes {
  private static final List<String> UNITS = List.of("bytes", "KiB", "MiB", "GiB");
  private static final int STEP = 1024;

  private ByteSizes() {}

  /** In the largest unit in which it is whole, or else is at least ten; rounded down. */
  public static String format(long bytes) {
    long count = bytes;
    int unit = 0;
    while (unit < UNITS.size() - 1 && count >= STEP && (count % STEP == 0 || count >= 10 * STEP)) {
      count /= STEP;
      unit++;
    }
    return count + " " + UNITS.get(unit);
  }
}
