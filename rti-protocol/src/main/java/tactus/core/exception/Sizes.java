package tactus.core.exception;

import tactus.text.ByteSizes;

/** Sizes as messages give them. */
public final class Sizes {

  private Sizes() {}

  /** In the largest unit in which it is whole, or else is at least ten; rounded down. */
  public static String format(long bytes) {
    return ByteSizes.format(bytes);
  }
}
