package tactus.core.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What object and interaction classes share: a place in a tree, and inherited members.
 *
 * <p>A class lists its parent's members first, so a member has the same position in every class
 * that has it, and one table of positions serves the whole tree.
 */
final class Lineage {
  final int handle;
  final String name;
  private final @Nullable Lineage parent;
  private final int[] ancestry;
  private final int[] positionByHandle;
  private final Map<String, Integer> declared = new LinkedHashMap<>();

  Lineage(int handle, String simpleName, @Nullable Lineage parent, int[] positionByHandle) {
    this.handle = handle;
    this.parent = parent;
    this.positionByHandle = positionByHandle;
    name = parent == null ? simpleName : String.join(".", parent.name, simpleName);
    ancestry =
        parent == null ? new int[1] : Arrays.copyOf(parent.ancestry, parent.ancestry.length + 1);
    ancestry[ancestry.length - 1] = handle;
  }

  /** Called only while the model is being built. */
  void declare(int member, String memberName, int position) {
    positionByHandle[member] = position;
    declared.put(memberName, member);
  }

  /** Returns where the member would be if this class had it; the caller checks that it is. */
  int position(int member) {
    return member > 0 && member < positionByHandle.length
        ? positionByHandle[member]
        : Integer.MAX_VALUE;
  }

  /** Returns the handle of the declared or inherited member, or 0. */
  int member(String memberName) {
    for (Lineage owner = this; owner != null; owner = owner.parent) {
      Integer member = owner.declared.get(memberName);
      if (member != null) {
        return member;
      }
    }
    return 0;
  }

  boolean isOrExtends(int classHandle) {
    for (int ancestor : ancestry) {
      if (ancestor == classHandle) {
        return true;
      }
    }
    return false;
  }
}
