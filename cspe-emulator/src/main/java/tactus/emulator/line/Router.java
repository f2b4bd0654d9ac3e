package tactus.emulator.line;

import java.util.ArrayList;
import java.util.List;
import tactus.emulator.transfer.Entity;

/** Applies a line's routes, and keeps the counts behind "every second one" and "in turn". */
final class Router {
  /** What is sent when an entity leaves, and whether the entity itself retires. */
  record Decision(List<Entity> sent, boolean retires) {}

  private final String line;
  private final List<Route> routes;
  private final long[] applied;

  Router(String line, List<Route> routes) {
    this.line = line;
    this.routes = routes;
    this.applied = new long[routes.size()];
  }

  Decision route(Entity entity) {
    String creator = entity.processedBy().isEmpty() ? line : entity.processedBy().get(0);
    List<Entity> sent = new ArrayList<>();
    for (int i = 0; i < routes.size(); i++) {
      Route route = routes.get(i);
      boolean applies =
          (route.type() == null || route.type().equals(entity.type()))
              && !(route.toCreator() && creator.equals(line));
      if (!applies || ++applied[i] % route.every() != 0) {
        continue;
      }
      long turn = applied[i] / route.every() - 1;
      String destination =
          route.toCreator() ? creator : route.to().get((int) (turn % route.to().size()));
      String name = route.copy() ? entity.name() + "." + line : entity.name();
      String type = route.newType() == null ? entity.type() : route.newType();
      sent.add(entity.sent(line, destination, name, type));
      if (!route.copy()) {
        return new Decision(sent, false);
      }
    }
    return new Decision(sent, true);
  }
}
