package tactus.tools.launcher.hosts;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Predicate;
import tactus.emulator.input.Failures;
import tactus.tools.launcher.agent.Build;
import tactus.tools.launcher.process.Daemons;
import tactus.tools.launcher.process.Launcher;

/** Starts each worker on its host, through that host's agent. */
public final class HostsLauncher implements Launcher {
  private final Map<String, Host> placement;
  private final Map<Host, RemoteHost> agents = new LinkedHashMap<>();

  private HostsLauncher(Map<String, Host> placement) {
    this.placement = placement;
  }

  /**
   * Connects to all the agents at once.
   *
   * @param placement the host of each role
   * @param patience how long a host may be silent before it counts as lost
   * @throws IOException with a line for each host that cannot be used; the others are let go
   */
  public static HostsLauncher connect(Map<String, Host> placement, Access access, Duration patience)
      throws IOException {
    Map<Host, CompletableFuture<RemoteHost>> calls = new LinkedHashMap<>();
    placement
        .values()
        .forEach(host -> calls.computeIfAbsent(host, unused -> call(host, access, patience)));
    HostsLauncher launcher = new HostsLauncher(placement);
    List<String> problems = new ArrayList<>();
    calls.forEach(
        (host, call) -> {
          try {
            launcher.agents.put(host, call.join());
          } catch (CompletionException e) {
            problems.add(
                "host "
                    + host
                    + ": "
                    + Failures.oneLine(String.valueOf(requireNonNull(e.getCause()).getMessage())));
          }
        });
    problems.addAll(launcher.hiddenFromOthers());
    if (!problems.isEmpty()) {
      launcher.close();
      throw new IOException(String.join("\n", problems));
    }
    return launcher;
  }

  private static CompletableFuture<RemoteHost> call(Host host, Access access, Duration patience) {
    CompletableFuture<RemoteHost> call = new CompletableFuture<>();
    Daemons.start(
        "call " + host,
        () -> {
          try {
            call.complete(RemoteHost.over(access.open(host), patience));
          } catch (IOException | RuntimeException e) {
            call.completeExceptionally(e);
          }
        });
    return call;
  }

  /**
   * A problem for each host that is reached by a loopback address while others are not. That is an
   * easy mistake, as many systems give a machine's own name a loopback address.
   */
  private List<String> hiddenFromOthers() {
    List<Host> hidden = hostsWhere(welcome -> welcome.address().isLoopbackAddress());
    return hidden.size() == agents.size()
        ? List.of()
        : hidden.stream()
            .map(
                host ->
                    "host "
                        + host
                        + ": that is a loopback address, which the other hosts cannot reach; give its address on the network")
            .toList();
  }

  /**
   * The hosts that have this version of Tactus, but built from other code or by another compiler.
   */
  public List<Host> hostsOfAnotherBuild() {
    String own = Build.fingerprint();
    return hostsWhere(welcome -> !welcome.fingerprint().equals(own));
  }

  private List<Host> hostsWhere(Predicate<RemoteHost.Welcome> test) {
    return agents.keySet().stream().filter(host -> test.test(agent(host).welcome())).toList();
  }

  private RemoteHost agent(Host host) {
    return requireNonNull(agents.get(host));
  }

  @Override
  public Worker start(String role, Listener listener) {
    return agent(requireNonNull(placement.get(role), role)).start(role, listener);
  }

  @Override
  public String nameOf(String role) {
    return role + " on host " + placement.get(role);
  }

  @Override
  public List<String> hosts() {
    List<String> lines = new ArrayList<>();
    for (Host host : agents.keySet()) {
      List<String> roles =
          placement.keySet().stream().filter(role -> host.equals(placement.get(role))).toList();
      lines.add(
          "%s on %s, %s"
              .formatted(String.join(", ", roles), host, agent(host).welcome().description()));
    }
    return lines;
  }

  @Override
  public void close() {
    agents.values().forEach(RemoteHost::close);
  }
}
