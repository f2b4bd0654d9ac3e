package tactus.benchmarks.run;

import java.util.List;
import java.util.function.Consumer;
import tactus.emulator.engine.SequentialRun;
import tactus.emulator.line.Line;
import tactus.emulator.line.Topology;
import tactus.emulator.trace.Visit;
import tactus.emulator.transfer.Times;
import tactus.handler.MiddlewareKind;

/**
 * One setting of the benchmark. The constructor checks it against the limits.
 *
 * @param entities how many each source has
 * @param machines how many each line has
 */
public record Case(
    Topology topology, MiddlewareKind middleware, int entities, int machines, double lookahead) {

  public static final int MAX_ENTITIES = 100_000;
  public static final int MAX_MACHINES = 1000;

  /** Bounds the trace, which each federate keeps in memory until it has been checked. */
  public static final int MAX_ENTITIES_TIMES_MACHINES = 1_000_000;

  private static final int WARM_UP_ENTITIES = 1000;

  /**
   * Checks the limits.
   *
   * @throws IllegalArgumentException with the reason, for the user
   */
  public Case {
    requireRange("entities", entities, MAX_ENTITIES);
    requireRange("machines", machines, MAX_MACHINES);
    requireRange("entities times machines", entities * machines, MAX_ENTITIES_TIMES_MACHINES);
    middleware.checkLookahead(lookahead, Topology.MACHINE.duration());
  }

  /** A short case to run before this one: in new JVMs the first run takes three times as long. */
  public Case warmUp() {
    int most = middleware == MiddlewareKind.HLA_IA ? WARM_UP_ENTITIES / 10 : WARM_UP_ENTITIES;
    return new Case(
        Topology.LOCAL_FEEDBACK,
        middleware,
        Math.min(entities, most),
        1,
        Topology.MACHINE.duration());
  }

  /** The model of one federate. */
  public Line line(String federate, Consumer<Visit> trace) {
    return new Line(topology.line(federate, entities, machines), trace);
  }

  /** Runs all six lines in this thread. */
  public void runSequentially(Consumer<Visit> trace) {
    SequentialRun.run(Topology.FEDERATES.stream().map(name -> line(name, trace)).toList());
  }

  /** This case as words, for a worker. */
  public String format() {
    return String.join(
        " ",
        topology.name(),
        middleware.name(),
        Integer.toString(entities),
        Integer.toString(machines),
        Times.format(lookahead));
  }

  /** Reads what {@link #format} wrote. */
  public static Case parse(String text) {
    List<String> words = List.of(text.split(" "));
    return new Case(
        Topology.valueOf(words.get(0)),
        MiddlewareKind.valueOf(words.get(1)),
        Integer.parseInt(words.get(2)),
        Integer.parseInt(words.get(3)),
        Times.parse(words.get(4)));
  }

  private static void requireRange(String what, int value, int most) {
    if (value < 1 || value > most) {
      throw new IllegalArgumentException(what + " must be from 1 to " + most + ", not " + value);
    }
  }
}
