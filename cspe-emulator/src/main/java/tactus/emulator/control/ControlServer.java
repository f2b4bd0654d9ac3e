package tactus.emulator.control;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.ServerSocket;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import tactus.emulator.engine.Executive;
import tactus.emulator.engine.Model;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Times;
import tactus.emulator.transfer.Transfer;

/** The emulator's control socket: it lets one handler drive one model through one run. */
public final class ControlServer implements Closeable {
  private final ServerSocket listener;

  /** Starts listening. Port 0 takes a free port. */
  public ControlServer(InetSocketAddress address) throws IOException {
    listener = new ServerSocket();
    try {
      listener.bind(address);
    } catch (IOException e) {
      listener.close();
      throw e;
    }
  }

  public InetSocketAddress address() {
    return (InetSocketAddress) listener.getLocalSocketAddress();
  }

  /**
   * Waits for a handler, and obeys it until the run is over.
   *
   * @throws IOException if the handler gives up, goes away or breaks the protocol
   */
  public void serve(Model model) throws IOException {
    while (true) {
      try (ControlChannel channel = new ControlChannel(listener.accept())) {
        try {
          Optional<Message> start = awaitStart(channel, model);
          if (start.isPresent()) {
            listener.close();
            new Run(channel, model, start.get() instanceof Message.StartExternalised).obey();
            return;
          }
        } catch (ProtocolException e) {
          channel.fail(String.valueOf(e.getMessage()));
          throw new IOException("the handler broke the control protocol: " + e.getMessage(), e);
        } catch (RuntimeException ofTheModel) {
          channel.fail(String.valueOf(ofTheModel.getMessage()));
          throw ofTheModel;
        }
      }
    }
  }

  /** Empty if the peer disconnects without a message, as a script does that checks the port. */
  private static Optional<Message> awaitStart(ControlChannel channel, Model model)
      throws IOException {
    channel.send(new Message.Hello(model.name(), model.lookahead()));
    try {
      Message first = channel.receive();
      if (first instanceof Message.Start || first instanceof Message.StartExternalised) {
        return Optional.of(first);
      }
      throw unexpected(first, "start");
    } catch (EOFException e) {
      return Optional.empty();
    }
  }

  private static IOException unexpected(Message message, String expected) {
    return message instanceof Message.Failure failure
        ? new IOException("the handler gave up: " + failure.reason())
        : new ProtocolException(
            "expected '" + expected + "' but got '" + MessageText.format(message) + "'");
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }

  private static final class Run {
    private final ControlChannel channel;
    private final Executive executive = new Executive();
    private final List<Transfer> announced = new ArrayList<>();
    private final List<Double> scheduled = new ArrayList<>();
    private final Consumer<Entity> inlet;

    Run(ControlChannel channel, Model model, boolean externalised) {
      this.channel = channel;
      if (externalised) {
        executive.watchSchedule(scheduled::add);
      }
      this.inlet = model.start(executive, announced::add);
    }

    void obey() throws IOException {
      try {
        double time = advanceTo(0);
        while (time != Times.NEVER) {
          announce();
          channel.send(new Message.Output(time, OptionalDouble.of(executive.nextEventTime())));
          Message command = channel.receive();
          if (command instanceof Message.Terminate) {
            return;
          }
          time =
              command instanceof Message.Execute execute
                  ? execute(execute.time())
                  : advanceTo(accept(command));
        }
        announce();
        channel.send(new Message.Terminate());
        channel.flush();
      } catch (EOFException | SocketException e) {
        throw new IOException(
            "the handler went away at time %s, before the run was over"
                .formatted(Times.format(executive.now())),
            e);
      }
    }

    /** Schedules the command's entity, if it has one, and returns the time to advance to. */
    private double accept(Message command) throws IOException {
      if (command instanceof Message.Advance advance) {
        return notPast(advance.time());
      } else if (command instanceof Message.AdvanceWithEntity advance) {
        double time = notPast(advance.transfer().time());
        Entity entity = advance.transfer().entity();
        executive.scheduleArrival(time, entity.sender(), () -> inlet.accept(entity));
        return time;
      }
      throw unexpected(command, "advance");
    }

    private double notPast(double time) throws ProtocolException {
      if (time < executive.now()) {
        throw new ProtocolException(
            "cannot advance to %s: the clock is already at %s"
                .formatted(Times.format(time), Times.format(executive.now())));
      }
      return time;
    }

    private double execute(double time) throws ProtocolException {
      if (time != executive.nextEventTime()) {
        throw new ProtocolException(
            "cannot execute an event at %s: the next is at %s"
                .formatted(Times.format(time), Times.format(executive.nextEventTime())));
      }
      executive.runNextEvent();
      return time;
    }

    private double advanceTo(double time) {
      executive.advanceTo(time);
      // Events up to this time have run, so the handler need not hear that they were scheduled.
      scheduled.removeIf(due -> due <= time);
      return time;
    }

    private void announce() throws IOException {
      for (double due : scheduled) {
        channel.send(new Message.Schedule(due));
      }
      scheduled.clear();
      for (Transfer transfer : announced) {
        channel.send(new Message.OutputEntity(transfer));
      }
      announced.clear();
    }
  }
}
