package tactus.emulator.model;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tactus.emulator.transfer.Entity;

/**
 * An entity at an input.
 *
 * @param replyTo null unless its sender waits for an answer
 */
public record Arrival(String input, Entity entity, @Nullable Consumer<Entity> replyTo) {
  public void reply(Entity answer) {
    Optional.ofNullable(replyTo).ifPresent(sender -> sender.accept(answer));
  }

  /** Tells a sender that is blocked on this entity that it has been let in. */
  public void admit() {
    if (replyTo != null) {
      replyTo.accept(Entity.created(entity.name(), entity.type()));
    }
  }
}
