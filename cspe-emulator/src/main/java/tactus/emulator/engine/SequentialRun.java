package tactus.emulator.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Times;
import tactus.emulator.transfer.Transfer;

/** Runs several models on one event list: the reference that a distributed run must equal. */
public final class SequentialRun {
  private final Executive executive = new Executive();
  private final Map<String, Consumer<Entity>> inlets = new HashMap<>();

  private SequentialRun() {}

  /**
   * Runs until no event is left.
   *
   * @throws IllegalArgumentException if two models share a name, or one sends to an absent model
   */
  public static void run(List<? extends Model> models) {
    SequentialRun run = new SequentialRun();
    for (Model model : models) {
      if (run.inlets.put(model.name(), model.start(run.executive, run::send)) != null) {
        throw new IllegalArgumentException("two models are named " + model.name());
      }
    }
    run.executive.advanceTo(Times.NEVER);
  }

  private void send(Transfer transfer) {
    Entity entity = transfer.entity();
    for (String destination : entity.destinations()) {
      executive.scheduleArrival(
          transfer.time(), entity.sender(), () -> deliver(entity, destination));
    }
  }

  private void deliver(Entity entity, String destination) {
    Consumer<Entity> inlet = inlets.get(destination);
    if (inlet == null) {
      throw new IllegalArgumentException(
          "%s sends %s to %s, which is not part of the run"
              .formatted(entity.sender(), entity.name(), destination));
    }
    inlet.accept(entity);
  }
}
