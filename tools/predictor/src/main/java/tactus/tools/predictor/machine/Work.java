package tactus.tools.predictor.machine;

/** Processor time in milliseconds, by what it is spent on. */
public record Work(double simulation, double rti, double system) {
  public static final Work NONE = new Work(0, 0, 0);

  public double total() {
    return simulation + rti + system;
  }

  public Work plus(Work other) {
    return new Work(simulation + other.simulation, rti + other.rti, system + other.system);
  }

  Work times(double factor) {
    return new Work(simulation * factor, rti * factor, system * factor);
  }
}
