package tactus.librti.encoding;

import hla.rti1516e.encoding.DataElementFactory;
import hla.rti1516e.encoding.DecoderException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps work finite for a type, such as a tree, that holds a variable array of itself.
 *
 * <p>The state is per thread, because calls pass through federates' own elements, whose interface
 * has no place for it.
 */
final class Recursion {
  /** How deeply the variable arrays of one input may nest. */
  static final int MAX_DEPTH = 200;

  /**
   * How many samples one search takes from the factories of one class. One is too few, since a
   * general-purpose factory class can serve several types.
   */
  private static final int MAX_SAMPLES = 16;

  private static final ThreadLocal<int[]> DEPTH = ThreadLocal.withInitial(() -> new int[1]);
  private static final ThreadLocal<@Nullable Map<Class<?>, Integer>> SAMPLES = new ThreadLocal<>();

  private Recursion() {}

  /** Finds the octet boundary of a factory's elements by making one, which may ask again. */
  static int boundaryOfElements(DataElementFactory<?> factory) {
    Map<Class<?>, Integer> samples = SAMPLES.get();
    if (samples == null) {
      SAMPLES.set(new HashMap<>());
      try {
        return boundaryOfElements(factory);
      } finally {
        SAMPLES.remove();
      }
    }
    // The result is a maximum, to which a type that has been sampled already adds nothing.
    boolean exhausted = samples.merge(factory.getClass(), 1, Integer::sum) > MAX_SAMPLES;
    return exhausted ? 1 : factory.createElement(0).getOctetBoundary();
  }

  static void enterArray(int position) throws DecoderException {
    int[] depth = DEPTH.get();
    if (depth[0] == MAX_DEPTH) {
      throw new DecoderException(
          "The HLAvariableArray at "
              + position
              + " lies inside "
              + MAX_DEPTH
              + " others, which is the limit");
    }
    depth[0]++;
  }

  static void leaveArray() {
    DEPTH.get()[0]--;
  }
}
