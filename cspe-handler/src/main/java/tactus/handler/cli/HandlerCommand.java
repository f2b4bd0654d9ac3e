package tactus.handler.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.Timer;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tactus.emulator.control.Addresses;
import tactus.emulator.input.Failures;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.transfer.Translator;
import tactus.handler.MiddlewareKind;
import tactus.handler.definition.FederateDefinition;
import tactus.handler.emulator.ConnectRetry;
import tactus.handler.emulator.Emulator;
import tactus.handler.middleware.LinkAddresses;
import tactus.handler.middleware.Middleware;
import tactus.handler.middleware.MiddlewareSettings;

/** {@code tactus handler}. */
@Command(
    name = "handler",
    description = "Joins an emulator to a federation, and drives it until the run is over.",
    sortOptions = false,
    footer = {"%nExample:", "  tactus handler examples/cspe/press.federate.yaml --emulator 15171"})
public final class HandlerCommand implements Callable<Integer> {

  private static final long STALL_MILLIS = 10_000;

  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "DEFINITION", description = "A federate definition file (YAML).")
  private @Nullable Path file;

  @Option(
      names = "--emulator",
      paramLabel = "[HOST:]PORT",
      converter = OptionTypes.Address.class,
      description = "The emulator's control socket (default: " + Addresses.DEFAULT_PORT + ").")
  private InetSocketAddress address = Addresses.loopback(Addresses.DEFAULT_PORT);

  @Option(
      names = "--rti",
      paramLabel = "HOST:PORT",
      description = "The executive (default: $TACTUS_RTI, else localhost:15164).")
  private String rti = "";

  @Option(
      names = "--middleware",
      paramLabel = "M",
      converter = OptionTypes.MiddlewareName.class,
      description = "One of ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private MiddlewareKind kind = MiddlewareKind.HLA_TAR;

  @Option(
      names = "--links",
      paramLabel = "NAME=[HOST:]PORT",
      split = ",",
      hideParamSyntax = true,
      converter = {OptionTypes.FederateName.class, OptionTypes.Address.class},
      description = "For cmb: where each handler listens, this one too, with commas between.")
  private Map<String, InetSocketAddress> links = new HashMap<>();

  @Option(
      names = "--lookahead",
      paramLabel = "L",
      converter = OptionTypes.Amount.class,
      description = "The federate's lookahead (default: the most that the model allows).")
  private @Nullable Double lookahead;

  @Option(
      names = "--wait",
      paramLabel = "SECONDS",
      converter = OptionTypes.Amount.class,
      description = "How long to wait for the emulator, and for the executive (default: 30).")
  private double waitSeconds = 30;

  @Override
  public Integer call() throws InterruptedException {
    try {
      String text = Section.textOf(requireNonNull(file), this::tell);
      FederateDefinition federate = FederateDefinition.parse(file, text);
      Translator wrapper = FederateDefinition.parseWrapper(file, text);
      checkLinks(federate);
      try (Emulator emulator = retry().connect(() -> Emulator.connect(address))) {
        emulator.wrap(wrapper);
        run(federate, emulator);
      }
      return ExitCode.OK;
    } catch (InputException | IOException e) {
      tell(String.valueOf(e.getMessage()));
      return ExitCode.SOFTWARE;
    }
  }

  private void run(FederateDefinition federate, Emulator emulator)
      throws IOException, InterruptedException {
    // The settings are checked outside the inner try, so a mistake in them does not abort the
    // emulator. It keeps waiting for the corrected command.
    try (Middleware middleware = kind.create(settings(federate, emulator))) {
      try {
        retry()
            .connect(
                () -> {
                  middleware.join();
                  return middleware;
                });
        tell(federate.name() + " is running");
        Timer timer = new Timer("stall-watch", true);
        try {
          timer.schedule(new StallWatch(emulator, this::tell), 0, STALL_MILLIS);
          middleware.run(emulator);
        } finally {
          timer.cancel();
        }
        middleware.leave();
        tell(federate.name() + " has finished");
      } catch (IOException e) {
        emulator.abort(String.valueOf(e.getMessage()));
        throw e;
      }
    }
  }

  private void checkLinks(FederateDefinition federate) {
    if (kind.usesRti() && !links.isEmpty()) {
      throw new ParameterException(command(), "--links is only for --middleware cmb");
    }
    if (!kind.usesRti() && !links.keySet().equals(Set.copyOf(federate.federates()))) {
      throw new ParameterException(
          command(),
          "cmb needs --links with NAME=[HOST:]PORT for each of %s, but it names %s"
              .formatted(federate.federates(), new TreeSet<>(links.keySet())));
    }
  }

  private MiddlewareSettings settings(FederateDefinition federate, Emulator emulator) {
    if (!emulator.name().equals(federate.name())) {
      throw new ParameterException(
          command(),
          "the emulator at %s runs %s, but %s defines %s"
              .formatted(Addresses.format(address), emulator.name(), file, federate.name()));
    }
    double promised = lookahead == null ? emulator.lookahead() : lookahead;
    try {
      kind.checkLookahead(promised, emulator.lookahead());
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command(), e.getMessage(), e);
    }
    return new MiddlewareSettings(federate, promised, rti, LinkAddresses.of(links), this::tell);
  }

  private ConnectRetry retry() {
    return new ConnectRetry(
        Duration.ofNanos((long) (waitSeconds * 1e9)),
        Duration.ZERO,
        e -> tell("waiting: " + e.getMessage()));
  }

  private void tell(String news) {
    command().getErr().println("tactus handler: " + Failures.oneLine(news));
    command().getErr().flush();
  }

  private CommandLine command() {
    return requireNonNull(spec).commandLine();
  }
}
