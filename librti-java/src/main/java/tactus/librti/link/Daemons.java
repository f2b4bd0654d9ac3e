package tactus.librti.link;

/** librti's threads never keep a federate's JVM alive. */
public final class Daemons {
  private Daemons() {}

  public static Thread create(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }
}
