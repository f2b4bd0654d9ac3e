package tactus.emulator.line;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule for entities that leave a line. Rules are tried in order until one that is not a copy
 * takes the entity; an entity that none takes retires.
 *
 * @param type the event type that it applies to, or null for all
 * @param every takes only the n-th, 2n-th, ... of the entities that it applies to
 * @param to the destinations, used in turn; none means the entity's creator, and such a rule does
 *     not apply to the line's own entities
 * @param copy whether it sends a copy and leaves the entity to later rules
 * @param newType the event type on arrival, or null to keep it
 */
public record Route(
    @Nullable String type, int every, List<String> to, boolean copy, @Nullable String newType) {

  public Route {
    to = List.copyOf(to);
  }

  public boolean toCreator() {
    return to.isEmpty();
  }
}
