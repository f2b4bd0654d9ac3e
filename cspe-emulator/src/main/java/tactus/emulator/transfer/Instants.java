package tactus.emulator.transfer;

/**
 * A model's time and the order of events within that time, as one double that any RTI can order.
 *
 * <p>A model's times are rounded to 12 significant digits, which is called the grid. Thousands of
 * doubles lie between two points of the grid. An action that takes no time moves on by one
 * <em>step</em>, which is two of those doubles; an <em>instant</em> is a time plus its steps. So a
 * cause is always earlier than its effect, and what happens "at once" happens in the same order
 * wherever the components run.
 */
public final class Instants {
  /** The latest time of a model. The grid's spacing is then 1. */
  public static final double LAST = 1e12 - 1;

  private static final double FINEST = 1e11;
  private static final double LEAST_STEP = 2 * Math.ulp(1.0);

  private Instants() {}

  /** The time of the grid that an instant belongs to. */
  public static double timeOf(double instant) {
    return round(instant, instant);
  }

  /** Rounds a duration as finely as the grid is at {@code time}. */
  public static double round(double value, double time) {
    double scale = FINEST;
    for (double limit = 10; limit <= time && scale > 1; limit *= 10) {
      scale /= 10;
    }
    return Math.rint(value * scale) / scale;
  }

  /**
   * The instant one step later. The double in between is the timestamp of a message that is sent to
   * another partition for that instant.
   */
  public static double stepAfter(double instant) {
    return Math.max(Math.nextUp(Math.nextUp(instant)), instant + LEAST_STEP);
  }

  /** The instant that lies {@code delay} after another, and at least a step. */
  public static double after(double instant, double delay) {
    return Math.max(timeOf(timeOf(instant) + delay), stepAfter(instant));
  }
}
