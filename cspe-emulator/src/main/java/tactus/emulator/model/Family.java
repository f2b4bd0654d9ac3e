package tactus.emulator.model;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tactus.emulator.transfer.Entity;

/**
 * The entities that a fork or a split has made from one original. Each member carries in its
 * attributes what is needed to restore the original. So the join may be in any partition, and a
 * member may be split again.
 */
public final class Family {
  private static final String DEPTH = "_depth";

  private Family() {}

  /**
   * One of {@code size} members, named after the whole. The value of a {@code divided} attribute is
   * kept for the join.
   */
  public static Entity member(Entity whole, int number, int size, @Nullable String divided) {
    int depth = whole.attributes().containsKey(DEPTH) ? (int) whole.number(DEPTH) + 1 : 1;
    Entity member =
        whole
            .renamed(whole.name() + "." + number, whole.type())
            .with(DEPTH, depth)
            .with("_size" + depth, size);
    return divided == null
        ? member
        : member.with("_divided" + depth, divided).with("_was" + depth, whole.text(divided));
  }

  public static int sizeOf(Entity member) {
    return (int) member.number("_size" + depthOf(member));
  }

  /** The name of the original that a member was made from. */
  public static String nameOf(Entity member) {
    depthOf(member);
    return member.name().substring(0, Math.max(0, member.name().lastIndexOf('.')));
  }

  /**
   * Restores the original, with its members' attributes. Where they differ, the later member wins.
   */
  public static Entity whole(List<Entity> members) {
    Entity last = members.get(members.size() - 1);
    int depth = depthOf(last);
    Map<String, String> attributes = new HashMap<>();
    members.forEach(member -> attributes.putAll(member.attributes()));
    attributes.remove("_size" + depth);
    String divided = attributes.remove("_divided" + depth);
    if (divided != null) {
      attributes.put(divided, requireNonNull(attributes.remove("_was" + depth)));
    }
    return last.renamed(nameOf(last), last.type())
        .withAttributes(attributes)
        .with(DEPTH, depth == 1 ? null : Integer.toString(depth - 1));
  }

  private static int depthOf(Entity member) {
    if (!member.attributes().containsKey(DEPTH)) {
      throw new IllegalArgumentException(member.name() + " has not come from a fork or a split");
    }
    return (int) member.number(DEPTH);
  }
}
