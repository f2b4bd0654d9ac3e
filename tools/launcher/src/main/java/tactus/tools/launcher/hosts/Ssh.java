package tactus.tools.launcher.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tactus.tools.launcher.agent.Handshake;
import tactus.tools.launcher.agent.MessageChannel;
import tactus.tools.launcher.agent.Pipe;
import tactus.tools.launcher.process.Daemons;

/**
 * Starts an agent on each host through the system's SSH client. The agent talks over the client's
 * own connection and ends with it, so it opens no port and needs no token.
 */
public final class Ssh implements Access {
  /** A checkout may have to build itself first. */
  private static final int START_MINUTES = 10;

  private static final int EXIT_SECONDS = 2;
  private static final int NOT_FOUND = 127;

  private final List<String> client = new ArrayList<>();
  private final String remoteCommand;
  private final Consumer<String> log;

  /**
   * Makes an access that asks no questions, so keys must be at hand and the hosts known.
   *
   * @param config takes the place of the user's SSH configuration
   * @param tactus the command on the hosts; where it is missing, the one on their PATH is taken
   * @param agentOptions for the agent's command line
   * @param log takes what the client and the agent write to standard error
   */
  public Ssh(
      @Nullable Path config,
      String tactus,
      List<String> agentOptions,
      Duration patience,
      Consumer<String> log) {
    client.addAll(
        List.of(
            "ssh", "-T", "-o", "BatchMode=yes", "-o", "ConnectTimeout=" + patience.toSeconds()));
    if (config != null) {
      client.addAll(List.of("-F", config.toString()));
    }
    // The remote login shell may be of any family; single quotes are what they all agree on.
    String script = "t=$1; shift; [ -x \"$t\" ] || t=tactus; exec \"$t\" agent --stdio \"$@\"";
    this.remoteCommand =
        Stream.concat(Stream.of(script, "sh", tactus), agentOptions.stream())
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" ", "exec sh -c ", ""));
    this.log = log;
  }

  @Override
  public MessageChannel open(Host host) throws IOException {
    Process ssh = start(host);
    AtomicReference<String> lastError = new AtomicReference<>("");
    Thread errors = Daemons.start("ssh-errors", () -> relayErrors(ssh, host, lastError));
    Pipe pipe = new Pipe(ssh.getInputStream(), ssh.getOutputStream(), () -> end(ssh));
    CompletableFuture<Boolean> tooSlow =
        new CompletableFuture<Boolean>().completeOnTimeout(true, START_MINUTES, TimeUnit.MINUTES);
    var unused =
        tooSlow.thenAccept(
            late -> {
              if (late) {
                lastError.set("no agent had started after " + START_MINUTES + " minutes");
                ssh.destroyForcibly();
              }
            });
    try {
      return Handshake.asCoordinatorOverSsh(pipe);
    } catch (ProtocolException e) {
      pipe.close();
      throw e;
    } catch (IOException e) {
      pipe.close();
      awaitEnd(errors);
      throw new IOException(
          ssh.exitValue() == NOT_FOUND
              ? "Tactus is not there at the same path, nor on the PATH; give --remote-tactus"
              : "SSH could not start its agent: " + lastError.get(),
          e);
    } finally {
      tooSlow.complete(false);
    }
  }

  private Process start(Host host) throws IOException {
    List<String> command = new ArrayList<>(client);
    if (host.port() != 0) {
      command.addAll(List.of("-p", Integer.toString(host.port())));
    }
    if (!host.user().isEmpty()) {
      command.addAll(List.of("-l", host.user()));
    }
    command.addAll(List.of("--", host.name(), remoteCommand));
    try {
      Process ssh = new ProcessBuilder(command).start();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> end(ssh), "stop-ssh"));
      return ssh;
    } catch (IOException e) {
      throw new IOException("--ssh needs the command ssh on the PATH of this machine", e);
    }
  }

  private void relayErrors(Process ssh, Host host, AtomicReference<String> lastError) {
    try (BufferedReader lines = ssh.errorReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (!line.isBlank()) {
          lastError.set(line);
          log.accept(host + ": " + line);
        }
      }
    } catch (IOException e) {
      // The client has ended, which its other stream tells.
    }
  }

  /**
   * Closing the client's input ends the agent, and then the client. If the host is lost that does
   * not happen, and the client is killed.
   */
  private static void end(Process ssh) {
    // Closing waits for a write that may be stuck, so it cannot be done on this thread.
    Daemons.start(
        "ssh-input",
        new Pipe(ssh.getInputStream(), ssh.getOutputStream(), ssh.getOutputStream())::close);
    try {
      ssh.waitFor(EXIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    // Unlike the process's own method, the handle's leaves the streams open to be read out.
    ssh.toHandle().destroyForcibly();
    ssh.onExit().join();
  }

  private static void awaitEnd(Thread thread) {
    try {
      thread.join(TimeUnit.SECONDS.toMillis(EXIT_SECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
