package tactus.emulator.transfer;

/**
 * A model's time, and the steps within it, as one number that any RTI can order.
 *
 * <p>Times lie on a grid of 12 significant digits. What takes no time still takes one step: two of
 * the thousands of floats that lie between two points of the grid. So a cause is always earlier
 * than its effect, and what happens "at once" happens in the same order wherever the components
 * run.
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

  /** The next step. One float is left between, for a message to cross a partition's border at. */
  public static double stepAfter(double instant) {
    return Math.max(Math.nextUp(Math.nextUp(instant)), instant + LEAST_STEP);
  }

  /** The instant that lies {@code delay} after another, and at least a step. */
  public static double after(double instant, double delay) {
    return Math.max(timeOf(timeOf(instant) + delay), stepAfter(instant));
  }
}
