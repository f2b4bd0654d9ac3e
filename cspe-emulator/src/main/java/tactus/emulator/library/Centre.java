package tactus.emulator.library;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tactus.emulator.model.Arrival;
import tactus.emulator.model.Component;
import tactus.emulator.model.Context;
import tactus.emulator.model.Departure;
import tactus.emulator.model.Port;
import tactus.emulator.model.Quantity;
import tactus.emulator.trace.Event;
import tactus.emulator.transfer.Entity;

/**
 * A queue and its servers. A server that has finished keeps its entity until the next component
 * admits it.
 *
 * @param count of servers; {@link #UNLIMITED} for one to each entity
 * @param capacity the places in the queue, beside those at the servers
 * @param blocks whether a sender waits when it is full; if not, the entity is refused
 */
public record Centre(
    Quantity service,
    int count,
    Discipline discipline,
    int capacity,
    boolean blocks,
    @Nullable Breakdowns breakdowns)
    implements Component {
  public static final int UNLIMITED = Integer.MAX_VALUE;
  public static final String REPAIRER = "repairer";

  /**
   * Each server fails after so much work, and goes on with the same entity once it is repaired. If
   * {@link #REPAIRER} is linked, a repair needs a token of that pool.
   */
  public record Breakdowns(Quantity after, Quantity repair) {
    public Breakdowns {
      if (after.isZero()) {
        throw new IllegalArgumentException("a server that fails after no work would never finish");
      }
    }
  }

  /** A centre with an unbounded first-come-first-served queue, and servers that never fail. */
  public Centre(Quantity service, int count) {
    this(service, count, Discipline.FCFS, UNLIMITED, false, null);
  }

  /**
   * A server that cannot fail knows when a service will end as soon as it starts. So the least
   * service time counts towards the lookahead only if there are no breakdowns.
   */
  @Override
  public List<Port> outputs() {
    return breakdowns == null
        ? List.of(Port.to(service.least()).waiting(), Port.optional(Port.ELSE))
        : List.of(
            Port.to(0).waiting(),
            Port.optional(Port.ELSE),
            Port.asking(REPAIRER, Pool.class).unrequired());
  }

  @Override
  public int servers() {
    return count == UNLIMITED ? 0 : count;
  }

  @Override
  public boolean takesTime() {
    return !service.isZero();
  }

  @Override
  public Consumer<Arrival> start(Context context) {
    return new Running(context);
  }

  private final class Running implements Consumer<Arrival> {
    private final Context context;
    private final Discipline.WaitingQueue queue = discipline.new WaitingQueue();
    private final Queue<Arrival> blocked = new ArrayDeque<>();

    /** For each idle server that has been used: how much more work it can do before it fails. */
    private final Queue<Double> lives = new ArrayDeque<>();

    private final Runnable begin = this::begin;
    private int busy;

    Running(Context context) {
      this.context = context;
    }

    @Override
    public void accept(Arrival arrival) {
      if ((long) queue.size() + busy < (long) capacity + count) {
        admit(arrival);
      } else if (blocks) {
        blocked.add(arrival);
      } else {
        record(Event.REFUSE, arrival.entity(), 0);
        context.send(Port.ELSE, arrival.entity());
      }
    }

    private void admit(Arrival arrival) {
      arrival.admit();
      queue.add(new Discipline.Waiting(arrival, context.now()));
      record(Event.ARRIVE, arrival.entity(), 0);
      context.attempt(begin);
    }

    private void begin() {
      while (busy < count && queue.size() > 0) {
        Discipline.Waiting job = queue.remove();
        busy++;
        record(Event.START, job.entity(), context.now() - job.since());
        double work = service.sample(job.entity(), context.random());
        if (breakdowns == null) {
          Departure departure = context.announce(Port.TO, job.entity(), work);
          context.after(work, () -> departure.complete(() -> onGone(job)));
        } else {
          workOn(job, work, lives.isEmpty() ? newLife(job) : lives.remove());
        }
      }
    }

    private double newLife(Discipline.Waiting job) {
      return requireNonNull(breakdowns).after().sample(job.entity(), context.random());
    }

    private void workOn(Discipline.Waiting job, double work, double life) {
      if (life < work) {
        context.after(life, () -> fail(job, work - life));
        return;
      }
      context.after(
          work,
          () ->
              context
                  .announce(Port.TO, job.entity(), 0)
                  .complete(
                      () -> {
                        lives.add(life - work);
                        onGone(job);
                      }));
    }

    private void fail(Discipline.Waiting job, double workLeft) {
      double failed = context.now();
      record(Event.FAIL, job.entity(), 0);
      Runnable repair =
          () ->
              context.after(
                  requireNonNull(breakdowns).repair().sample(job.entity(), context.random()),
                  () -> {
                    context.send(REPAIRER, job.entity());
                    record(Event.REPAIRED, job.entity(), context.now() - failed);
                    workOn(job, workLeft, newLife(job));
                  });
      if (context.isLinked(REPAIRER)) {
        context.ask(REPAIRER, job.entity(), token -> repair.run());
      } else {
        repair.run();
      }
    }

    private void onGone(Discipline.Waiting job) {
      busy--;
      record(Event.LEAVE, job.entity(), context.now() - job.since());
      if (!blocked.isEmpty()) {
        admit(blocked.remove());
      }
      context.attempt(begin);
    }

    private void record(Event event, Entity entity, double elapsed) {
      context.record(event, entity, queue.size(), busy, elapsed);
    }
  }
}
