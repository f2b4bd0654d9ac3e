package tactus.tools.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tactus.tools.launcher.hosts.Access;
import tactus.tools.launcher.hosts.Host;
import tactus.tools.launcher.hosts.HostsFile;
import tactus.tools.launcher.hosts.HostsLauncher;
import tactus.tools.launcher.hosts.Ssh;
import tactus.tools.launcher.process.Launcher;
import tactus.tools.launcher.process.Protocol;

/** The options that choose the hosts of a benchmark or a model. */
final class HostOptions {
  @Option(
      names = "--hosts",
      paramLabel = "FILE",
      description = "Runs on the hosts that FILE names, one on each line, through their agents.")
  private @Nullable Path file;

  @Mixin private TokenOption token = new TokenOption();

  @Option(names = "--ssh", description = "Starts those agents through SSH, which needs no token.")
  private boolean ssh;

  @Option(
      names = "--ssh-config",
      paramLabel = "FILE",
      description = "Takes the place of ~/.ssh/config.")
  private @Nullable Path sshConfig;

  @Option(
      names = "--remote-tactus",
      paramLabel = "PATH",
      description =
          "The tactus command on the hosts (default: the same path as here, else their PATH).")
  private @Nullable String remoteTactus;

  /** Reads what {@link #format} wrote. */
  static HostOptions parse(List<String> words) {
    HostOptions options = new HostOptions();
    new CommandLine(options).setExpandAtFiles(false).parseArgs(words.toArray(String[]::new));
    return options;
  }

  /** The options that were given, in a form that holds in any working directory. */
  List<String> format() {
    List<String> words = new ArrayList<>();
    BiConsumer<String, Path> addPath =
        (option, path) -> words.addAll(List.of(option, path.toAbsolutePath().toString()));
    Optional.ofNullable(file).ifPresent(path -> addPath.accept("--hosts", path));
    token.given().ifPresent(path -> addPath.accept("--token-file", path));
    Optional.ofNullable(sshConfig).ifPresent(path -> addPath.accept("--ssh-config", path));
    Optional.ofNullable(remoteTactus)
        .ifPresent(path -> words.addAll(List.of("--remote-tactus", path)));
    if (ssh) {
      words.add("--ssh");
    }
    return words;
  }

  /**
   * Whether the runs are on the hosts of a file.
   *
   * @throws IllegalArgumentException if the options do not fit together
   */
  boolean areRemote(List<String> rtiClassPath) {
    if (file == null && !format().isEmpty()) {
      throw new IllegalArgumentException(format().get(0) + " needs --hosts");
    } else if (!ssh && (sshConfig != null || remoteTactus != null)) {
      throw new IllegalArgumentException("--ssh-config and --remote-tactus need --ssh");
    } else if (file != null && !ssh && !rtiClassPath.isEmpty()) {
      throw new IllegalArgumentException(
          "an agent loads no code at a coordinator's word; give --rti-classpath to each 'tactus agent' instead");
    }
    return file != null;
  }

  /** Connects to the agents. A host that is silent for {@code patience} counts as lost. */
  Launcher connect(RtiOptions rti, Duration patience, Consumer<String> log) throws IOException {
    return connect(
        HostsFile.read(requireNonNull(file), log),
        rti.settings().isPresent() ? Protocol.FEDERATE_ROLES : Protocol.ROLES,
        rti.classPathOption(),
        patience,
        log);
  }

  /** The same for the partitions of a model, whose {@code roles} are given by name. */
  Launcher connect(
      Map<String, String> roles, boolean withExecutive, Duration patience, Consumer<String> log)
      throws IOException {
    List<String> all = new ArrayList<>(roles.values());
    if (withExecutive) {
      all.add(Protocol.EXECUTIVE_ROLE);
    }
    return connect(
        HostsFile.read(
            requireNonNull(file),
            roles,
            "the partitions " + String.join(", ", roles.keySet()),
            log),
        all,
        List.of(),
        patience,
        log);
  }

  private Launcher connect(
      HostsFile hosts,
      List<String> roles,
      List<String> rtiClassPath,
      Duration patience,
      Consumer<String> log)
      throws IOException {
    Map<String, Host> placement = hosts.place(roles);
    hosts.hosts().stream()
        .filter(host -> !placement.containsValue(host))
        .forEach(host -> log.accept("Host " + host + " is not needed"));
    String tactus = remoteTactus != null ? remoteTactus : System.getProperty("tactus.command", "");
    Access access =
        ssh
            ? new Ssh(sshConfig, tactus, rtiClassPath, patience, log)
            : Access.byToken(token.read(), patience);
    HostsLauncher launcher = HostsLauncher.connect(placement, access, patience);
    launcher.hosts().forEach(line -> log.accept("Placed " + line));
    for (Host host : launcher.hostsOfAnotherBuild()) {
      log.accept("Warning: host " + host + " has this version of Tactus, but not the same build");
    }
    return launcher;
  }
}
