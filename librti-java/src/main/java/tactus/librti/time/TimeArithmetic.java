package tactus.librti.time;

import hla.rti1516e.exceptions.IllegalTimeArithmetic;

/** Sums and differences that must stay between zero and the final time. */
final class TimeArithmetic {
  private TimeArithmetic() {}

  static long add(long a, long b) throws IllegalTimeArithmetic {
    // Two longs that are not negative overflow to a negative sum.
    if (a < 0 || b < 0 || a + b < 0) {
      throw outOfRange(a + " + " + b);
    }
    return a + b;
  }

  static long subtract(long a, long b) throws IllegalTimeArithmetic {
    if (b < 0 || b > a) {
      throw outOfRange(a + " - " + b);
    }
    return a - b;
  }

  /** Epsilon steps to the next double, where plain addition would round it away. */
  static double add(double a, double b) throws IllegalTimeArithmetic {
    double sum = b == Double.MIN_VALUE ? Math.nextUp(a) : a + b;
    // Rounding would also hide a small step beyond the final time.
    boolean pastFinal = Math.max(a, b) == Double.MAX_VALUE && Math.min(a, b) > 0;
    if (!inRange(a) || !inRange(b) || !inRange(sum) || pastFinal) {
      throw outOfRange(a + " + " + b);
    }
    return sum;
  }

  static double subtract(double a, double b) throws IllegalTimeArithmetic {
    if (!inRange(a) || !inRange(b) || b > a) {
      throw outOfRange(a + " - " + b);
    }
    return b == Double.MIN_VALUE ? Math.nextDown(a) : a - b;
  }

  private static boolean inRange(double value) {
    return value >= 0 && value <= Double.MAX_VALUE;
  }

  private static IllegalTimeArithmetic outOfRange(String expression) {
    return new IllegalTimeArithmetic(
        "The operands and result of " + expression + " must lie between 0 and the final time");
  }
}
