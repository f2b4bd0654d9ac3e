package tactus.emulator.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import tactus.emulator.model.Arrival;
import tactus.emulator.model.Component;
import tactus.emulator.model.Context;
import tactus.emulator.model.Family;
import tactus.emulator.model.Port;
import tactus.emulator.trace.Event;
import tactus.emulator.transfer.Entity;

/**
 * Keeps the members of each {@link Family} until all have come, and sends on the entity that they
 * were made of.
 */
public record Join() implements Component {
  private record PartialFamily(double since, List<Entity> members) {}

  @Override
  public boolean takesTime() {
    return false;
  }

  @Override
  public Consumer<Arrival> start(Context context) {
    return new Consumer<>() {
      private final Map<String, PartialFamily> families = new HashMap<>();
      private int waiting;

      @Override
      public void accept(Arrival arrival) {
        Entity member = arrival.entity();
        PartialFamily family =
            families.computeIfAbsent(
                Family.nameOf(member),
                unused -> new PartialFamily(context.now(), new ArrayList<>()));
        family.members().add(member);
        context.record(Event.ARRIVE, member, ++waiting, 0, 0);
        if (family.members().size() == Family.sizeOf(member)) {
          families.remove(Family.nameOf(member));
          waiting -= family.members().size();
          Entity whole = Family.whole(family.members());
          context.record(Event.LEAVE, whole, waiting, 0, context.now() - family.since());
          context.send(Port.TO, whole);
        }
      }
    };
  }
}
