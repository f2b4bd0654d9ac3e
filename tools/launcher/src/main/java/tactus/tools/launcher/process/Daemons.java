package tactus.tools.launcher.process;

/** Threads that must not keep a finished command running. */
public final class Daemons {
  private Daemons() {}

  public static Thread start(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
