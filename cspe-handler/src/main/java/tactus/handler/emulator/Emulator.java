package tactus.handler.emulator;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import tactus.emulator.control.Addresses;
import tactus.emulator.control.ControlChannel;
import tactus.emulator.control.Message;
import tactus.emulator.control.MessageText;
import tactus.emulator.input.Failures;
import tactus.emulator.transfer.Times;
import tactus.emulator.transfer.Transfer;
import tactus.emulator.transfer.Translator;

/**
 * The handler's end of the control socket. The other end may be anyone's program, so every answer
 * is checked against the protocol's rules.
 *
 * <p>One thread drives it; any thread may call {@link #time}, {@link #awaitedCommand} and {@link
 * #close}.
 */
public final class Emulator implements SteppedModel, Closeable {
  private static final int GREETING_TIMEOUT_MILLIS = 10_000;

  /**
   * The most bytes of commands to write before reading their answers. If they did not fit the
   * socket's buffers, both ends could block in a write.
   */
  private static final int BATCH_BYTES = 8192;

  private final ControlChannel channel;
  private final Message.Hello hello;
  private final Queue<Message> unanswered = new ArrayDeque<>();
  private int unansweredBytes;
  private volatile double time;
  private volatile @Nullable Message awaited;
  private OptionalDouble nextEventTime = OptionalDouble.empty();
  private boolean terminated;
  private double lastTime = Times.NEVER;
  private @Nullable DoubleConsumer eventList;
  private Translator translator = Translator.NONE;

  private Emulator(ControlChannel channel, Message.Hello hello) {
    this.channel = channel;
    this.hello = hello;
  }

  /**
   * Connects and reads the emulator's greeting.
   *
   * @throws ConnectException if nothing listens there
   */
  public static Emulator connect(InetSocketAddress address) throws IOException {
    Socket socket = new Socket();
    try {
      socket.connect(address, GREETING_TIMEOUT_MILLIS);
      socket.setSoTimeout(GREETING_TIMEOUT_MILLIS);
      ControlChannel channel = new ControlChannel(socket);
      if (!(channel.receive() instanceof Message.Hello hello)) {
        throw new ProtocolException("its first message was not 'hello'");
      }
      socket.setSoTimeout(0);
      return new Emulator(channel, hello);
    } catch (IOException e) {
      boolean silent = e instanceof SocketTimeoutException && socket.isConnected();
      socket.close();
      String message =
          "no emulator answers at %s: %s"
              .formatted(
                  Addresses.format(address),
                  silent ? "the port is open, but no 'hello' came" : Failures.reason(e));
      throw e instanceof ConnectException
          ? new ConnectException(message)
          : new IOException(message, e);
    }
  }

  /** Has all entities to and from it pass through {@code wrapper}. */
  public void wrap(Translator wrapper) {
    translator = wrapper;
  }

  /**
   * Ends the run at {@code last}. The emulator's later events are ignored when its next event is
   * asked for, and {@link #finish} tells it to drop them.
   */
  public void endAfter(double last) {
    lastTime = last;
  }

  /** The name of its model. */
  public String name() {
    return hello.name();
  }

  /** The most lookahead that its model allows. */
  @Override
  public double lookahead() {
    return hello.lookahead();
  }

  /** Its clock, as last reported. */
  public double time() {
    return time;
  }

  /** The command whose answer the handler is waiting for, if it is. */
  public Optional<String> awaitedCommand() {
    return Optional.ofNullable(awaited).map(MessageText::format);
  }

  /** Whether it is known to send nothing more unless an entity arrives. */
  @Override
  public boolean isIdle() {
    return terminated || nextEventTime.orElse(0) == Times.NEVER;
  }

  /**
   * The time of its next event, infinite if it has none.
   *
   * @throws IOException if it does not tell
   */
  public double nextEventTime() throws IOException {
    if (terminated) {
      return Times.NEVER;
    }
    if (nextEventTime.isEmpty()) {
      throw new IOException(
          "this middleware needs the time of the emulator's next event, but its 'output' has no"
              + " 'next'; use hla-tar, hla-ner, hla-ia or cmb");
    }
    if (nextEventTime.getAsDouble() <= time) {
      throw new IOException(
          "the emulator broke the control protocol: at time %s, its next event must be later"
              .formatted(Times.format(time)));
    }
    return nextEventTime.getAsDouble() > lastTime ? Times.NEVER : nextEventTime.getAsDouble();
  }

  /** As {@link #start}, and has it tell {@code eventList} the time of each event it schedules. */
  public List<Transfer> startExternalised(DoubleConsumer eventList) throws IOException {
    this.eventList = eventList;
    return exchange(List.of(new Message.StartExternalised()));
  }

  /** Runs the earliest of the externalised events, and returns the entities that it sends. */
  public List<Transfer> execute(double due) throws IOException {
    return exchange(List.of(new Message.Execute(due)));
  }

  /** Starts the model, and returns the entities that it sends at time 0. */
  @Override
  public List<Transfer> start() throws IOException {
    return exchange(List.of(new Message.Start()));
  }

  /**
   * Hands over {@code arrivals} in order, then advances to {@code until}, all in one round trip.
   *
   * @return the entities that the model sent meanwhile
   */
  @Override
  public List<Transfer> advance(List<Transfer> arrivals, double until) throws IOException {
    List<Message> commands = new ArrayList<>();
    for (Transfer arrival : arrivals) {
      commands.add(new Message.AdvanceWithEntity(translated(arrival, true)));
    }
    commands.add(
        new Message.Advance(
            until == Times.NEVER
                ? until
                : Math.min(until, Math.max(lastTime, latestOf(arrivals)))));
    return exchange(commands);
  }

  private double latestOf(List<Transfer> arrivals) {
    return arrivals.isEmpty() ? time : arrivals.get(arrivals.size() - 1).time();
  }

  /** Tells an idle emulator that nothing more will arrive, which ends its run. */
  public void finish() throws IOException {
    if (nextEventTime.orElse(Times.NEVER) != Times.NEVER
        && lastTime != Times.NEVER
        && !terminated) {
      channel.send(new Message.Terminate());
      channel.flush();
    } else if (!advance(List.of(), Times.NEVER).isEmpty()) {
      throw new IOException("the emulator sent an entity after it had reported next=inf");
    }
  }

  /** Tells the emulator why the run cannot go on. */
  public void abort(String reason) {
    channel.fail(reason);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private List<Transfer> exchange(List<Message> commands) throws IOException {
    List<Transfer> sent = new ArrayList<>();
    try {
      for (Message command : commands) {
        if (unansweredBytes > BATCH_BYTES) {
          readAnswers(sent);
        }
        unanswered.add(command);
        unansweredBytes += terminated ? 0 : channel.send(command);
      }
      readAnswers(sent);
      return sent;
    } catch (ProtocolException e) {
      throw new IOException("the emulator broke the control protocol: " + e.getMessage(), e);
    } catch (EOFException | SocketException e) {
      throw new IOException(
          "the emulator went away at time " + Times.format(time) + ", before the run was over", e);
    }
  }

  private void readAnswers(List<Transfer> sent) throws IOException {
    unansweredBytes = 0;
    while (!unanswered.isEmpty()) {
      Message command = unanswered.remove();
      if (!terminated) {
        awaited = command;
        readAnswer(timeOf(command), sent);
        awaited = null;
      } else if (command instanceof Message.AdvanceWithEntity late) {
        throw new IOException(
            "the emulator had terminated when %s arrived from %s at time %s"
                .formatted(
                    late.transfer().entity().name(),
                    late.transfer().entity().sender(),
                    Times.format(late.transfer().time())));
      }
    }
  }

  private static double timeOf(Message command) {
    if (command instanceof Message.AdvanceWithEntity advance) {
      return advance.transfer().time();
    } else if (command instanceof Message.Execute execute) {
      return execute.time();
    }
    return command instanceof Message.Advance advance ? advance.time() : 0;
  }

  private void readAnswer(double target, List<Transfer> sent) throws IOException {
    Message answer = channel.receive();
    for (; ; answer = channel.receive()) {
      if (answer instanceof Message.OutputEntity output) {
        sent.add(translated(checked(output.transfer()), false));
      } else if (eventList != null
          && answer instanceof Message.Schedule event
          && event.time() >= target) {
        eventList.accept(event.time());
      } else {
        break;
      }
    }
    if (answer instanceof Message.Output output && output.time() == target) {
      time = target;
      nextEventTime = output.next();
    } else if (answer instanceof Message.Terminate) {
      terminated = true;
    } else if (answer instanceof Message.Failure failure) {
      throw new IOException("the emulator gave up: " + failure.reason());
    } else {
      String expected = target == Times.NEVER ? "terminate" : "output " + Times.format(target);
      throw new ProtocolException(
          "expected '" + expected + "' but got '" + MessageText.format(answer) + "'");
    }
  }

  private Transfer translated(Transfer transfer, boolean inward) throws IOException {
    try {
      return new Transfer(
          transfer.time(),
          inward ? translator.inward(transfer.entity()) : translator.outward(transfer.entity()));
    } catch (IllegalArgumentException e) {
      throw new IOException("at time " + Times.format(transfer.time()) + ", " + e.getMessage(), e);
    }
  }

  private Transfer checked(Transfer transfer) throws ProtocolException {
    String entity = transfer.entity().name();
    if (!transfer.entity().sender().equals(name())) {
      throw new ProtocolException("the 'via' of " + entity + " must end with " + name());
    }
    if (transfer.time() < time + lookahead()) {
      throw new ProtocolException(
          "it sent %s for time %s, but its clock was at %s and its lookahead is %s"
              .formatted(
                  entity,
                  Times.format(transfer.time()),
                  Times.format(time),
                  Times.format(lookahead())));
    }
    return transfer;
  }
}
