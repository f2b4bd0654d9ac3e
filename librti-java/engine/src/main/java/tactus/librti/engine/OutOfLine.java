package tactus.librti.engine;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Runs a task where the JIT compiler cannot inline it.
 *
 * <p>A socket call is some thousand bytes of the JDK's code. Left alone, the compiler copies that
 * into every hot method above it, and starts again whenever a new branch is taken. That costs a
 * federate more than a second of processor time, during which its sends run several times slower.
 */
public final class OutOfLine {
  /** Not final, because the compiler inlines through a handle that is a constant. */
  @SuppressWarnings({"FieldCanBeFinal", "NonFinalStaticField"})
  private static MethodHandle run = findRun();

  private OutOfLine() {}

  public static void run(Runnable task) {
    try {
      run.invokeExact(task);
    } catch (Throwable e) {
      OutOfLine.<RuntimeException>rethrow(e);
    }
  }

  /** A callback in another language of the JVM may throw what it does not declare. */
  @SuppressWarnings("unchecked")
  private static <E extends Throwable> void rethrow(Throwable thrown) throws E {
    throw (E) thrown;
  }

  private static MethodHandle findRun() {
    try {
      return MethodHandles.publicLookup()
          .findVirtual(Runnable.class, "run", MethodType.methodType(void.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Runnable has no run", e);
    }
  }
}
