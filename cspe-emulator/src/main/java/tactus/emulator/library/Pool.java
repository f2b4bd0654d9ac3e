package tactus.emulator.library;

import java.util.List;
import java.util.function.Consumer;
import tactus.emulator.model.Arrival;
import tactus.emulator.model.Component;
import tactus.emulator.model.Context;
import tactus.emulator.model.Port;
import tactus.emulator.trace.Event;

/**
 * Tokens that components in any partition share. {@link Context#ask} requests a token, and the
 * reply grants it. {@link Context#send} gives one back.
 */
public record Pool(int tokens, Discipline discipline) implements Component {
  public static final String PORT = "pool";

  @Override
  public List<String> inputs() {
    return List.of();
  }

  @Override
  public List<Port> outputs() {
    return List.of();
  }

  @Override
  public int servers() {
    return tokens;
  }

  @Override
  public Consumer<Arrival> start(Context context) {
    return new Consumer<>() {
      private final Discipline.WaitingQueue queue = discipline.new WaitingQueue();
      private int taken;

      @Override
      public void accept(Arrival arrival) {
        if (arrival.replyTo() != null) {
          queue.add(new Discipline.Waiting(arrival, context.now()));
          context.record(Event.ARRIVE, arrival.entity(), queue.size(), taken, 0);
        } else if (taken == 0) {
          throw new IllegalArgumentException(
              arrival.entity().name() + " gives back a token, but none is taken");
        } else {
          context.record(Event.LEAVE, arrival.entity(), queue.size(), --taken, 0);
        }
        if (taken < tokens && queue.size() > 0) {
          Discipline.Waiting next = queue.remove();
          context.record(
              Event.START, next.entity(), queue.size(), ++taken, context.now() - next.since());
          next.arrival().admit();
        }
      }
    };
  }

  /** Keeps each entity until it has a token. */
  public record Acquire() implements Component {
    @Override
    public List<Port> outputs() {
      return List.of(Port.to(0), Port.asking(PORT, Pool.class));
    }

    @Override
    public boolean takesTime() {
      return false;
    }

    @Override
    public Consumer<Arrival> start(Context context) {
      return arrival -> {
        double since = context.now();
        context.ask(
            PORT,
            arrival.entity(),
            token -> {
              context.record(Event.LEAVE, arrival.entity(), 0, 0, context.now() - since);
              context.send(Port.TO, arrival.entity());
            });
      };
    }
  }

  /** Gives a token back for each entity that passes. */
  public record Release() implements Component {
    @Override
    public List<Port> outputs() {
      return List.of(Port.to(0), Port.asking(PORT, Pool.class));
    }

    @Override
    public boolean takesTime() {
      return false;
    }

    @Override
    public Consumer<Arrival> start(Context context) {
      return arrival -> {
        context.record(Event.LEAVE, arrival.entity(), 0, 0, 0);
        context.send(PORT, arrival.entity());
        context.send(Port.TO, arrival.entity());
      };
    }
  }
}
