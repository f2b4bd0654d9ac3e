package tactus.benchmarks.speed;

import java.util.List;
import java.util.Locale;

/** What {@code tactus bench rti} can measure. Those that grow have a load for each size. */
public enum Workload {
  PINGPONG("round trips"),
  STREAM("messages"),
  UPDATES("messages"),
  FANOUT("messages"),
  LOCKSTEP("steps"),
  SPARSE("hops"),
  FEDERATES("grants"),
  OBJECTS("objects"),
  REGIONS("moves"),
  QUEUE("messages"),
  PAYLOAD("messages"),
  FEDERATIONS("steps"),
  SOAK("steps");

  public static final List<Workload> USUAL =
      List.of(PINGPONG, STREAM, UPDATES, FANOUT, LOCKSTEP, SPARSE);
  public static final List<Workload> GROWTH =
      List.of(FEDERATES, OBJECTS, REGIONS, QUEUE, PAYLOAD, FEDERATIONS);

  private static final int SMALL = 64;

  private final String unit;

  Workload(String unit) {
    this.unit = unit;
  }

  /** What its rate counts. */
  public String unit() {
    return unit;
  }

  /** Its loads, with the counts multiplied by {@code scale}. */
  public List<Load> loads(double scale) {
    List<Load> whole =
        switch (this) {
          case PINGPONG -> List.of(load(2, 40_000));
          case STREAM, UPDATES -> List.of(load(2, 1_000_000));
          case FANOUT -> List.of(load(6, 400_000));
          case LOCKSTEP, SOAK -> List.of(load(6, 20_000));
          case SPARSE -> List.of(load(6, 18_000));
          case FEDERATES -> List.of(load(25, 5000), load(250, 500));
          case OBJECTS -> List.of(load(2, 10_000), load(2, 100_000));
          case REGIONS -> List.of(load(2, 1000), load(2, 10_000));
          case QUEUE -> List.of(load(2, 100_000), load(2, 1_000_000));
          case PAYLOAD ->
              List.of(
                  load(2, 1_000_000),
                  new Load(this, 1, 2, 10_000, 64 << 10),
                  new Load(this, 1, 2, 40, 16 << 20));
          case FEDERATIONS -> List.of(load(6, 20_000), new Load(this, 10, 6, 2000, SMALL));
        };
    return whole.stream().map(load -> load.scaled(scale)).toList();
  }

  private Load load(int federates, int count) {
    return new Load(this, 1, federates, count, SMALL);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
