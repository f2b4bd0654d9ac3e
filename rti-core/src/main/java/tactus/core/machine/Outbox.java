package tactus.core.machine;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import tactus.core.boundary.Output;

/**
 * Holds a core's outputs until the input in hand has been served. Each session then gets one write,
 * so deliveries and their grant leave together. Requests and log lines go before the writes, so a
 * service report is in its file by the time that the call returns.
 */
final class Outbox {
  private final Queue<Output> beforeWrites;
  private final Queue<SessionOutput> unwritten = new ArrayDeque<>();
  private final Queue<Output> afterWrites = new ArrayDeque<>();
  private final Consumer<Output> receiver;

  /** The federation adds its own outputs to {@code beforeWrites}, so the log keeps its order. */
  Outbox(Queue<Output> beforeWrites, Consumer<Output> receiver) {
    this.beforeWrites = beforeWrites;
    this.receiver = receiver;
  }

  void add(Output output) {
    beforeWrites.add(output);
  }

  void addWrite(SessionOutput session) {
    unwritten.add(session);
  }

  /** For an output after which the core may not write to the session's link. */
  void addAfterWrites(Output output) {
    afterWrites.add(output);
  }

  void flush() {
    handOver(beforeWrites);
    for (SessionOutput next = unwritten.poll(); next != null; next = unwritten.poll()) {
      next.writeTo(receiver);
    }
    handOver(afterWrites);
  }

  private void handOver(Queue<Output> outputs) {
    for (Output next = outputs.poll(); next != null; next = outputs.poll()) {
      receiver.accept(next);
    }
  }
}
