package tactus.emulator.library;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tactus.emulator.input.Suggestion;
import tactus.emulator.model.Arrival;
import tactus.emulator.model.Component;
import tactus.emulator.model.Context;
import tactus.emulator.model.Port;
import tactus.emulator.model.Quantity;
import tactus.emulator.trace.Event;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Instants;

/**
 * Named amounts that components in any partition read and change. Each access is atomic, and
 * accesses happen in the order of simulation time.
 */
public record Store(Map<String, Double> initial) implements Component {
  public static final String PORT = "store";

  /** What an access does. One that would make the amount negative is refused. */
  public enum Operation {
    READ,
    SET,
    ADD,
    TAKE
  }

  public Store {
    initial = Map.copyOf(initial);
  }

  @Override
  public List<String> inputs() {
    return List.of();
  }

  @Override
  public List<Port> outputs() {
    return List.of();
  }

  @Override
  public Consumer<Arrival> start(Context context) {
    Map<String, Double> amounts = new HashMap<>(initial);
    return arrival -> {
      Entity question = arrival.entity();
      String key = question.text("key");
      Double before = amounts.get(key);
      if (before == null) {
        throw new IllegalArgumentException(
            "it holds no '" + key + "'" + Suggestion.of(key, new TreeSet<>(initial.keySet())));
      }
      double amount = question.number("amount");
      double after =
          Instants.timeOf(
              switch (Operation.valueOf(question.text("operation"))) {
                case READ -> before;
                case SET -> amount;
                case ADD -> before + amount;
                case TAKE -> before - amount;
              });
      if (after >= 0) {
        amounts.put(key, after);
      }
      Entity answer = question.withAttributes(Map.of()).with(key, after >= 0 ? after : before);
      context.record(after >= 0 ? Event.CHANGE : Event.REFUSE, answer, 0, 0, 0);
      arrival.reply(answer.with("_done", Boolean.toString(after >= 0)));
    };
  }

  /**
   * Has each entity read or change one amount. An entity that is refused goes to {@code else}.
   *
   * @param into the attribute that gets the amount as it is afterwards; null for none
   */
  public record Access(Draw key, Operation operation, Quantity amount, @Nullable String into)
      implements Component {
    @Override
    public List<Port> outputs() {
      return List.of(Port.to(0), Port.optional(Port.ELSE), Port.asking(PORT, Store.class));
    }

    @Override
    public boolean takesTime() {
      return false;
    }

    @Override
    public Consumer<Arrival> start(Context context) {
      return arrival -> {
        Entity entity = arrival.entity();
        double since = context.now();
        String name = key.text(entity, context.random());
        Entity question =
            entity
                .withAttributes(Map.of("key", name, "operation", operation.name()))
                .with("amount", amount.sample(entity, context.random()));
        context.ask(
            PORT,
            question,
            answer -> {
              boolean done = Boolean.parseBoolean(answer.text("_done"));
              context.record(
                  done ? Event.LEAVE : Event.REFUSE, entity, 0, 0, context.now() - since);
              context.send(
                  done ? Port.TO : Port.ELSE,
                  into == null ? entity : entity.with(into, answer.text(name)));
            });
      };
    }
  }
}
