package tactus.handler.hla;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.io.InterruptedIOException;
import org.jspecify.annotations.Nullable;
import tactus.emulator.transfer.Times;
import tactus.handler.emulator.Emulator;
import tactus.handler.middleware.Counts;
import tactus.handler.middleware.Middleware;
import tactus.handler.middleware.MiddlewareSettings;
import tactus.librti.compact.RTIAmbassador;

/** The middleware over HLA. Its kinds differ only in their {@link TimeMethod}. */
public final class HlaMiddleware implements Middleware {
  private interface Step {
    void run() throws IOException, RTIexception, InterruptedException;
  }

  /** Incremental Advance moves by this share of the model's lookahead: 1 in the benchmark. */
  private static final double TIME_UNIT = 0.1;

  private final MiddlewareSettings settings;
  private final TimeMethod method;
  private @Nullable Federation joined;

  private HlaMiddleware(MiddlewareSettings settings, TimeMethod method) {
    this.settings = settings;
    this.method = method;
  }

  public static Middleware timeAdvanceRequest(MiddlewareSettings settings) {
    return externalControl(settings, RTIAmbassador::timeAdvanceRequest, Times.NEVER);
  }

  public static Middleware nextEventRequest(MiddlewareSettings settings) {
    return externalControl(settings, RTIAmbassador::nextEventRequest, Times.NEVER);
  }

  public static Middleware incrementalAdvance(MiddlewareSettings settings) {
    return externalControl(settings, RTIAmbassador::timeAdvanceRequest, TIME_UNIT);
  }

  public static Middleware permissionRequest(MiddlewareSettings settings) {
    return new HlaMiddleware(settings, PermissionRequest.ALONE);
  }

  public static Middleware controlWithPermission(MiddlewareSettings settings) {
    return new HlaMiddleware(settings, PermissionRequest.WITH_EXTERNAL_CONTROL);
  }

  public static Middleware eventListExternalisation(MiddlewareSettings settings) {
    return new HlaMiddleware(settings, new EventListExternalisation(settings));
  }

  public static Middleware sealedControl(MiddlewareSettings settings) {
    return new HlaMiddleware(settings, new SealedControl());
  }

  private static Middleware externalControl(
      MiddlewareSettings settings, Federation.AdvanceService service, double longestStep) {
    return new HlaMiddleware(
        settings, new ExternalControl(service, settings.lookahead() == 0, longestStep));
  }

  @Override
  public void join() throws IOException {
    attempt(
        () -> {
          joined = new Federation(settings, method);
          joined.join();
          if (method.seals()) {
            joined.seal();
          }
          method.prepare();
        });
  }

  @Override
  public void run(Emulator emulator) throws IOException {
    attempt(() -> method.drive(requireNonNull(joined), emulator));
    emulator.finish();
  }

  @Override
  public Counts counts() {
    return requireNonNull(joined).counts().plus(method.counts());
  }

  @Override
  public void leave() throws IOException {
    Federation federation = requireNonNull(joined);
    attempt(
        () -> {
          method.close();
          federation.awaitOthers();
          federation.close();
        });
  }

  @Override
  public void close() {
    Federation federation = joined;
    try (federation) {
      method.close();
    } catch (RTIexception e) {
      // Only a run that has failed gets here, and its own reason is the one to report.
    }
  }

  private static void attempt(Step step) throws IOException {
    try {
      step.run();
    } catch (RTIexception e) {
      throw new IOException(
          "the RTI reports " + e.getClass().getSimpleName() + ": " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("stopped");
    }
  }
}
