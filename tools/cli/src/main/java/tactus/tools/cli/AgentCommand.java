package tactus.tools.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tactus.emulator.control.Addresses;
import tactus.tools.launcher.agent.Agent;
import tactus.tools.launcher.agent.AgentProtocol;
import tactus.tools.launcher.agent.AgentSession;
import tactus.tools.launcher.agent.Handshake;
import tactus.tools.launcher.agent.Pipe;
import tactus.tools.launcher.agent.Token;
import tactus.tools.launcher.process.Launcher;
import tactus.tools.launcher.process.LocalLauncher;
import tactus.tools.launcher.process.Protocol;

/** {@code tactus agent}. */
@Command(
    name = "agent",
    description = "Lets 'tactus bench --hosts' run its executive and federates on this machine.",
    sortOptions = false,
    footer = {"%nExample, on each host, all with the same ~/.tactus/token:", "  tactus agent"})
final class AgentCommand extends Subcommand {
  private static final int MAX_PORT = 65_535;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description = "The address to listen on (default: all).")
  private String bind = "0.0.0.0";

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The TCP port; 0 takes a free one (default: ${DEFAULT-VALUE}).")
  private int port = AgentProtocol.DEFAULT_PORT;

  @Mixin private TokenOption token = new TokenOption();

  @Option(
      names = "--worker-ports",
      paramLabel = "N",
      description =
          "For a firewall: the executive and the federates listen on N to N+6 (default: free ports).")
  private int firstWorkerPort;

  @Mixin private RtiClassPathOption rtiClassPath = new RtiClassPathOption();

  /** What {@code bench --ssh} gives: serve it over the standard streams, and then end. */
  @Option(names = "--stdio", hidden = true)
  private boolean stdio;

  @Override
  public Integer call() {
    try {
      Function<InetAddress, Launcher> launchers = launchers();
      if (stdio) {
        serveOverSsh(launchers);
      } else {
        listen(launchers);
      }
      return ExitCode.OK;
    } catch (IllegalArgumentException e) {
      throw wrongUse(e);
    } catch (IOException e) {
      return fail(e);
    }
  }

  private Function<InetAddress, Launcher> launchers() throws IOException {
    requirePort("--worker-ports", firstWorkerPort, MAX_PORT - Protocol.FEDERATE_ROLES.size());
    List<Path> classPath = rtiClassPath.entries();
    return address ->
        new LocalLauncher(
            WorkerMain.class, classPath, new InetSocketAddress(address, firstWorkerPort));
  }

  private static void requirePort(String option, int value, int most) {
    if (value < 0 || value > most) {
      throw new IllegalArgumentException(option + " must be from 0 to " + most + ", not " + value);
    }
  }

  private void listen(Function<InetAddress, Launcher> launchers) throws IOException {
    requirePort("--port", port, MAX_PORT);
    InetSocketAddress address = new InetSocketAddress(bind, port);
    if (address.isUnresolved()) {
      throw new IllegalArgumentException("--bind '" + bind + "' is no address or known host");
    }
    Optional<Path> file = token.file();
    if (file.isPresent() && Token.createIfMissing(file.get())) {
      tell("Made a token in " + file.get() + "; the coordinator and the other agents need a copy");
    }
    try (Agent agent = new Agent(address, token.read(), launchers, this::tell)) {
      atExit(agent::close);
      print(
          "Listening on "
              + Addresses.format(new InetSocketAddress(address.getAddress(), agent.port())));

      agent.serve();
    }
  }

  private static void serveOverSsh(Function<InetAddress, Launcher> launchers) throws IOException {
    // The client's address and port, then the server's: the hosts file may have only an alias.
    List<String> ends = List.of(System.getenv().getOrDefault("SSH_CONNECTION", "").split(" "));
    if (ends.size() < 3) {
      throw new IOException("--stdio is for 'bench --ssh', and needs the variable SSH_CONNECTION");
    }
    InetAddress address = InetAddress.getByName(ends.get(2));
    // Unlike System.in, a channel can be closed under a thread that waits on it.
    InputStream in = Channels.newInputStream(new FileInputStream(FileDescriptor.in).getChannel());
    Pipe pipe = new Pipe(in, new FileOutputStream(FileDescriptor.out), in);

    AgentSession session =
        new AgentSession(Handshake.asAgentOverSsh(pipe), address, launchers.apply(address));
    atExit(session::close);
    session.serve();
  }
}
