package tactus.core.status;

import java.util.ArrayList;
import java.util.List;
import tactus.core.federation.Federate;

/** How times, waits and lists are put in an explanation. */
public final class Words {
  private static final int MOST_NAMES = 3;

  private Words() {}

  /** Leaves out a fraction of zero, and names the final time. */
  public static String time(Number time) {
    if (time.equals(Double.MAX_VALUE) || time.equals(Long.MAX_VALUE)) {
      return "the final time";
    }
    double value = time.doubleValue();
    boolean plain = time instanceof Double && (value == 0 || (value >= 1e-6 && value < 1e15));
    return plain
        ? java.math.BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : time.toString();
  }

  public static String seconds(long nanos) {
    return nanos / 1_000_000_000 + " s";
  }

  /** As {@link #seconds}, but with any fraction. */
  public static String exactSeconds(long nanos) {
    return nanos % 1_000_000_000 == 0 ? seconds(nanos) : (double) nanos / 1e9 + " s";
  }

  static String names(List<Federate> federates) {
    List<String> names =
        new ArrayList<>(federates.stream().limit(MOST_NAMES).map(Federate::name).toList());
    if (federates.size() > MOST_NAMES) {
      names.add(federates.size() - MOST_NAMES + " more");
    }
    String last = names.remove(names.size() - 1);
    return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
  }
}
