package tactus.librti.link;

/** The released name of {@link tactus.librti.engine.OutOfLine}. */
public final class OutOfLine {
  private OutOfLine() {}

  public static void run(Runnable task) {
    tactus.librti.engine.OutOfLine.run(task);
  }
}
