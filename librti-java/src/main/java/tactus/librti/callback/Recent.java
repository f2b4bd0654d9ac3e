package tactus.librti.callback;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The immutable objects made for recent handles, so that a stream of messages makes none. */
final class Recent<T> {
  private static final int SLOTS = 64;

  private final IntFunction<T> maker;
  private final int[] handles = new int[SLOTS];
  private final @Nullable Object[] made = new Object[SLOTS];

  Recent(IntFunction<T> maker) {
    this.maker = maker;
  }

  @SuppressWarnings("unchecked") // Only the maker's objects are stored.
  T of(int handle) {
    int slot = handle & (SLOTS - 1);
    Object known = made[slot];
    if (known == null || handles[slot] != handle) {
      known = maker.apply(handle);
      made[slot] = known;
      handles[slot] = handle;
    }
    return (T) known;
  }
}
