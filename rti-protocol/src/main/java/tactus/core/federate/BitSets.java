package tactus.core.federate;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/** Sets of handles. The model's handles are dense, so a bit for each is the natural form. */
public final class BitSets {
  private BitSets() {}

  public static BitSet of(int handle) {
    BitSet set = new BitSet();
    set.set(handle);
    return set;
  }

  public static BitSet of(Collection<Integer> handles) {
    BitSet set = new BitSet();
    handles.forEach(set::set);
    return set;
  }

  public static List<Integer> list(BitSet set) {
    return set.stream().boxed().toList();
  }

  public static BitSet both(BitSet first, BitSet second) {
    BitSet result = (BitSet) first.clone();
    result.and(second);
    return result;
  }

  public static BitSet minus(BitSet first, BitSet second) {
    BitSet result = (BitSet) first.clone();
    result.andNot(second);
    return result;
  }
}
