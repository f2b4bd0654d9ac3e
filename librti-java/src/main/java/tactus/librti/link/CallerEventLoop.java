package tactus.librti.link;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelPromise;
import io.netty.channel.DefaultChannelPromise;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.IoEventLoop;
import io.netty.channel.IoHandle;
import io.netty.channel.IoHandler;
import io.netty.channel.IoHandlerContext;
import io.netty.channel.IoRegistration;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.AbstractScheduledEventExecutor;
import io.netty.util.concurrent.Future;
import io.netty.util.concurrent.Promise;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;

/**
 * A Netty event loop that never blocks, and belongs to whichever thread calls it. Its callers take
 * turns under a lock of their own.
 *
 * <p>Netty's {@code ManualIoEventLoop} is bound to one thread for life. A federate may call from
 * any thread, and librti's own threads take over while it is busy.
 */
@SuppressWarnings(
    "deprecation") // Netty deprecates registering a channel, and needs it all the same.
final class CallerEventLoop extends AbstractScheduledEventExecutor implements IoEventLoop {
  private static final IoHandlerContext WITHOUT_WAITING =
      new IoHandlerContext() {
        @Override
        public boolean canBlock() {
          return false;
        }

        @Override
        public long delayNanos(long nowNanos) {
          return 0;
        }

        @Override
        public long deadlineNanos() {
          return -1;
        }
      };

  private final Queue<Runnable> tasks = new ArrayDeque<>();
  private final Promise<Void> terminated = newPromise();
  private final IoHandler handler = NioIoHandler.newFactory().newHandler(this);

  CallerEventLoop() {
    handler.initialize();
  }

  /** Does the reading and writing that is possible now, and the tasks that are due. */
  void runNow() {
    handler.run(WITHOUT_WAITING);
    runTasks();
  }

  void runTasks() {
    fetchFromScheduledTaskQueue(tasks);
    while (!tasks.isEmpty()) {
      safeExecute(tasks.remove());
    }
  }

  @Override
  public void execute(Runnable task) {
    tasks.add(task);
  }

  @Override
  public boolean inEventLoop(Thread thread) {
    return true;
  }

  @Override
  public Future<IoRegistration> register(IoHandle handle) {
    try {
      return newSucceededFuture(handler.register(handle));
    } catch (Exception e) {
      return newFailedFuture(e);
    }
  }

  @Override
  public ChannelFuture register(Channel channel) {
    return register(new DefaultChannelPromise(channel, this));
  }

  @Override
  public ChannelFuture register(ChannelPromise promise) {
    promise.channel().unsafe().register(this, promise);
    return promise;
  }

  @Override
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public ChannelFuture register(Channel channel, ChannelPromise promise) {
    return register(promise);
  }

  @Override
  public boolean isCompatible(Class<? extends IoHandle> type) {
    return handler.isCompatible(type);
  }

  @Override
  public boolean isIoType(Class<? extends IoHandler> type) {
    return type.isInstance(handler);
  }

  @Override
  public CallerEventLoop next() {
    return this;
  }

  @Override
  public EventLoopGroup parent() {
    return this;
  }

  @Override
  public Future<?> shutdownGracefully(long quietPeriod, long timeout, TimeUnit unit) {
    if (!terminated.isDone()) {
      runTasks();
      cancelScheduledTasks();
      handler.destroy();
      terminated.trySuccess(null);
    }
    return terminated;
  }

  @Override
  @Deprecated
  @SuppressWarnings({"InlineMeSuggester", "FutureReturnValueIgnored"}) // It is done on return.
  public void shutdown() {
    shutdownGracefully();
  }

  @Override
  public Future<?> terminationFuture() {
    return terminated;
  }

  @Override
  public boolean isShuttingDown() {
    return isTerminated();
  }

  @Override
  public boolean isShutdown() {
    return isTerminated();
  }

  @Override
  public boolean isTerminated() {
    return terminated.isDone();
  }

  @Override
  public boolean awaitTermination(long timeout, TimeUnit unit) {
    return isTerminated();
  }
}
