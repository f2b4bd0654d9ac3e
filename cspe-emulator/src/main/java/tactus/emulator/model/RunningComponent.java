package tactus.emulator.model;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import tactus.emulator.trace.Event;
import tactus.emulator.trace.Row;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Instants;
import tactus.emulator.transfer.Times;

/**
 * One component during a run. It is the component's {@link Context}, and sends along its links in
 * the same way whether they lead into this partition or another.
 */
final class RunningComponent implements Context {
  /** More arrivals than this at one time are taken for a loop that takes no time. */
  private static final int MOST_ARRIVALS_AT_ONCE = 2_000_000;

  /**
   * Instants count as one time while they differ by less than this share of it. Millions of the
   * steps of {@link Instants} add up to less.
   */
  private static final double AT_ONCE = 1e-7;

  private static final Set<Event> WITH_ATTRIBUTES =
      EnumSet.of(Event.CREATE, Event.CHANGE, Event.EXIT);

  private record LinkedOutput(Port port, Routing.Chooser chooser) {}

  private final Partition partition;
  private final Network network;
  private final String name;
  private final UniformRandomProvider random;
  private final Map<String, LinkedOutput> outputs = new HashMap<>();
  private final Map<Long, Consumer<Entity>> awaited = new HashMap<>();
  private Consumer<Arrival> behaviour = arrival -> {};
  private long tickets;
  private double burstStart;
  private int burst;

  RunningComponent(
      Partition partition, Network network, String name, UniformRandomProvider random) {
    this.partition = partition;
    this.network = network;
    this.name = name;
    this.random = random;
  }

  void start() {
    guarded(
            () -> {
              for (Port port : network.component(name).outputs()) {
                network
                    .output(name, port.name())
                    .ifPresent(
                        output ->
                            outputs.put(
                                port.name(),
                                new LinkedOutput(
                                    port, output.routing().start(output.links(), random))));
              }
              behaviour = network.component(name).start(this);
            })
        .run();
  }

  void receive(Envelope envelope) {
    guarded(
            () -> {
              watchForLoop();
              if (envelope.input().equals(Envelope.ANSWER)) {
                requireNonNull(awaited.remove(envelope.ticket()), "a question was answered twice")
                    .accept(envelope.entity());
              } else {
                behaviour.accept(
                    new Arrival(
                        envelope.input(),
                        envelope.entity(),
                        envelope.ticket() == 0
                            ? null
                            : answer ->
                                partition.post(
                                    Instants.stepAfter(partition.instant()),
                                    new Envelope(
                                        name,
                                        envelope.from(),
                                        Envelope.ANSWER,
                                        envelope.ticket(),
                                        answer))));
              }
            })
        .run();
  }

  private void watchForLoop() {
    if (partition.instant() - burstStart > AT_ONCE * Math.max(1, burstStart)) {
      burstStart = partition.instant();
      burst = 0;
    } else if (++burst > MOST_ARRIVALS_AT_ONCE) {
      throw new IllegalArgumentException(
          "over "
              + MOST_ARRIVALS_AT_ONCE
              + " entities have come while time stood still; is it in a loop that takes no time?");
    }
  }

  private Runnable guarded(Runnable action) {
    return () -> {
      try {
        action.run();
      } catch (UncheckedIOException ofTheTrace) {
        throw ofTheTrace;
      } catch (RuntimeException e) {
        throw new ModelFailure(name, now(), e);
      }
    };
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public double now() {
    return Instants.timeOf(partition.instant());
  }

  @Override
  public UniformRandomProvider random() {
    return random;
  }

  @Override
  public void after(double delay, Runnable event) {
    partition.schedule(Instants.after(partition.instant(), atLeast(0, delay)), guarded(event));
  }

  @Override
  public void attempt(Runnable activity) {
    partition.attempt(guarded(activity));
  }

  @Override
  public boolean isLinked(String port) {
    return outputs.containsKey(port);
  }

  @Override
  public Departure announce(String port, Entity entity, double delay) {
    PendingDeparture departure = new PendingDeparture();
    LinkedOutput output = outputs.get(port);
    if (output != null) {
      output
          .chooser()
          .route(
              entity,
              (link, routed) ->
                  post(
                      output.port(),
                      link,
                      routed,
                      delay,
                      network.component(link.component()).blocks() ? departure.awaitOne() : null));
    } else if (network.component(name).outputs().stream()
        .noneMatch(each -> each.name().equals(port))) {
      throw new IllegalArgumentException("it has no output '" + port + "'");
    }
    return departure;
  }

  @Override
  public void ask(String port, Entity question, Consumer<Entity> answer) {
    LinkedOutput output = outputs.get(port);
    if (output == null || output.port().partner() == null) {
      throw new IllegalArgumentException("'" + port + "' is no linked output for questions");
    }
    output
        .chooser()
        .route(question, (link, routed) -> post(output.port(), link, routed, 0, answer));
  }

  private void post(
      Port port, Link link, Entity entity, double delay, @Nullable Consumer<Entity> answer) {
    double least = port.notice() + link.delay().least();
    double total =
        atLeast(port.notice(), delay)
            + atLeast(link.delay().least(), link.delay().sample(entity, random));
    double now = partition.instant();
    if (answer != null) {
      awaited.put(++tickets, answer);
    }
    // The earliest arrival follows from this link's lookahead, not the partition's. Otherwise the
    // result would depend on how the model is partitioned.
    double arrival =
        Math.max(Instants.after(now, total), Instants.stepAfter(now + Partitioning.MARGIN * least));
    partition.post(
        arrival,
        new Envelope(name, link.component(), link.input(), answer == null ? 0 : tickets, entity));
  }

  /**
   * Enforces a promised least delay. An unsplit run does not need the promise, but checks it too,
   * so that splitting a model never brings a new failure.
   */
  private static double atLeast(double least, double duration) {
    if (!(duration >= least * Partitioning.MARGIN && duration <= Instants.LAST)) {
      throw new IllegalArgumentException(
          "a delay is %s, but must be from %s to %s"
              .formatted(duration, Times.format(least), Times.format(Instants.LAST)));
    }
    return Math.max(least, duration);
  }

  @Override
  public void record(Event event, Entity entity, int waiting, int busy, double elapsed) {
    String attributes =
        !WITH_ATTRIBUTES.contains(event)
            ? ""
            : entity.ownAttributes().entrySet().stream()
                .map(Object::toString)
                .collect(Collectors.joining(" "));
    partition.record(
        new Row(
            partition.rowInstant(),
            name,
            event,
            entity.name(),
            entity.type(),
            waiting,
            busy,
            Math.max(0, Instants.round(elapsed, now())),
            attributes));
  }

  private static final class PendingDeparture implements Departure {
    private int unadmitted;
    private @Nullable Runnable gone;

    Consumer<Entity> awaitOne() {
      unadmitted++;
      return answer -> {
        if (--unadmitted == 0 && gone != null) {
          gone.run();
        }
      };
    }

    @Override
    public void complete(Runnable then) {
      gone = then;
      if (unadmitted == 0) {
        then.run();
      }
    }
  }
}
