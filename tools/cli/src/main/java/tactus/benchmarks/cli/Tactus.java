package tactus.benchmarks.cli;

/** The released name of the main class. The command itself is {@link tactus.tools.cli.Tactus}. */
public final class Tactus {
  private Tactus() {}

  public static void main(String[] args) {
    tactus.tools.cli.Tactus.main(args);
  }
}
