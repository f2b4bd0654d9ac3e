package tactus.exec.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tactus.core.wire.Frames;
import tactus.exec.save.FileStore;
import tactus.exec.save.MemoryStore;
import tactus.exec.save.SaveStore;
import tactus.exec.server.Addresses;
import tactus.exec.server.RtiExec;

/** {@code tactus exec}: runs the executive until it is stopped. */
@Command(
    name = "exec",
    description = "Starts the executive, which hosts federations for HLA federates.",
    footer = {"%nExample, open to the LAN:", "  tactus exec --bind 0.0.0.0"})
public final class ExecCommand implements Callable<Integer> {
  private static final int MAX_PORT = 65535;

  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description = "The address to listen on (default: ${DEFAULT-VALUE}).")
  private String bind = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The TCP port; 0 takes a free one (default: ${DEFAULT-VALUE}).")
  private int port = Frames.DEFAULT_PORT;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "Where to keep federation saves and service report files. Without it, saves last only while this runs.")
  private @Nullable Path data;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  @Override
  public Integer call() throws InterruptedException {
    var command = requireNonNull(spec).commandLine();
    if (port < 0 || port > MAX_PORT) {
      command.getErr().println("tactus exec: --port must be from 0 to 65535, but is " + port);
      return 2;
    }
    InetSocketAddress address = new InetSocketAddress(bind, port);
    if (address.isUnresolved()) {
      command.getErr().println("tactus exec: --bind '" + bind + "' is no address or known host");
      return 2;
    }
    SaveStore saves;
    try {
      saves = data == null ? new MemoryStore() : new FileStore(data);
    } catch (IOException e) {
      command
          .getErr()
          .println(
              "tactus exec: --data '" + data + "' is not a directory that can be written: " + e);
      return 1;
    }
    try (RtiExec exec = RtiExec.start(address, saves)) {
      Runtime.getRuntime().addShutdownHook(new Thread(exec::close, "tactus-stop"));
      InetAddress host = address.getAddress();
      int boundPort = exec.address().getPort();
      command
          .getOut()
          .println("Listening on " + Addresses.format(new InetSocketAddress(host, boundPort)));
      command.getOut().flush();
      if (host.isLoopbackAddress()) {
        command
            .getErr()
            .println(
                "Only this machine can connect. To open it to a LAN: tactus exec --bind 0.0.0.0");
        command.getErr().flush();
      }
      exec.awaitClosed();
      return 0;
    } catch (IOException e) {
      command
          .getErr()
          .println(
              "tactus exec: cannot listen on " + Addresses.format(address) + ": " + explain(e));
      return 1;
    }
  }

  private static String explain(IOException failure) {
    // The JDK and Netty's native transport word these differently, around the system's own text.
    String message = String.valueOf(failure.getMessage());
    if (message.contains("in use")) {
      return "the port is taken; stop what uses it, or choose another with --port";
    }
    if (message.contains("assign requested address")) {
      return "this machine has no such address; choose another with --bind";
    }
    return message;
  }
}
