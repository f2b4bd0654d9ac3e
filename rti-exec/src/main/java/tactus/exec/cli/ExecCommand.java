package tactus.exec.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tactus.exec.save.FileStore;
import tactus.exec.server.Addresses;
import tactus.exec.server.ExecSettings;
import tactus.exec.server.RtiExec;

/** {@code tactus exec}: runs the executive until it is stopped. */
@Command(
    name = "exec",
    description = "Starts the executive, which hosts federations for HLA federates.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nEach option may also be a variable, such as TACTUS_EXEC_TLS_PORT. A flag counts before a variable, and that before the file.",
      "%nExamples:",
      "  tactus exec --console 8080",
      "  tactus exec --bind 0.0.0.0",
      "  tactus exec --bind 0.0.0.0 --passwords passwords --tls-cert rti.pem --tls-only"
    })
public final class ExecCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Reads these options as lines of 'key = value', such as 'port = 15164'.")
  private @Nullable Path config;

  @Mixin private AccessOptions access = new AccessOptions();

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "Where to keep federation saves and service report files. Without it, saves last only while this runs.")
  private @Nullable Path data;

  @Mixin private WatchOptions watch = new WatchOptions();

  @Mixin private MulticastOptions multicast = new MulticastOptions();

  @Mixin private LimitOptions limits = new LimitOptions();

  @Override
  public Integer call() throws InterruptedException {
    CommandLine command = requireNonNull(spec).commandLine();
    Configuration configuration = new Configuration(command.getCommandSpec());
    try (RtiExec exec = RtiExec.start(settings(configuration))) {
      Runtime.getRuntime().addShutdownHook(new Thread(exec::close, "tactus-stop"));
      access
          .addresses()
          .forEach(
              (transport, asked) -> {
                var bound =
                    new InetSocketAddress(asked.getAddress(), exec.address(transport).getPort());
                command
                    .getOut()
                    .println("Listening on " + transport.scheme() + Addresses.format(bound));
              });
      watch
          .console()
          .ifPresent(
              asked -> {
                var bound =
                    new InetSocketAddress(asked.getAddress(), exec.consoleAddress().getPort());
                command
                    .getOut()
                    .println(
                        "Console on "
                            + (access.hasCertificate() ? "https://" : "http://")
                            + Addresses.format(bound)
                            + "/");
                access.adviceOnConsole(asked).ifPresent(command.getErr()::println);
              });
      command.getOut().flush();
      access.advice().ifPresent(command.getErr()::println);
      command.getErr().flush();
      exec.awaitClosed();
      return ExitCode.OK;
    } catch (IllegalArgumentException e) {
      command
          .getErr()
          .println("tactus exec: " + configuration.locate(String.valueOf(e.getMessage())));
      return ExitCode.USAGE;
    } catch (IOException e) {
      command
          .getErr()
          .println(
              "tactus exec: " + (e instanceof BindException bind ? explain(bind) : e.getMessage()));
      return ExitCode.SOFTWARE;
    }
  }

  private ExecSettings settings(Configuration configuration) throws IOException {
    configuration.fillFrom(Setting.in(System.getenv()), false);
    if (config != null) {
      configuration.fillFrom(Setting.in(config), true);
    }
    ExecSettings settings = new ExecSettings();
    multicast.applyTo(settings, access.isGuarded());
    watch.applyTo(settings);
    limits.applyTo(settings);
    access.applyTo(settings);
    try {
      return data == null ? settings : settings.saves(new FileStore(data));
    } catch (IOException e) {
      throw new IOException(
          "--data '" + data + "' is not a directory that can be written: " + e, e);
    }
  }

  private static String explain(BindException failure) {
    // The JDK and Netty's native transport word these differently, around the system's own text.
    String message = String.valueOf(failure.getMessage());
    String start = "cannot listen on " + message.substring(0, message.indexOf(": ") + 2);
    if (message.contains("in use")) {
      return start + "the port is taken; stop what uses it, or choose another";
    }
    if (message.contains("assign requested address")) {
      return start + "this machine has no such address; choose another with --bind";
    }
    return "cannot listen on " + message;
  }
}
