package tactus.handler.hla;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tactus.emulator.transfer.Times;
import tactus.handler.emulator.Emulator;
import tactus.handler.hla.Federation.AdvanceService;
import tactus.handler.middleware.Middleware;
import tactus.handler.middleware.MiddlewareSettings;
import tactus.librti.compact.RTIAmbassador;

/**
 * External Control over HLA. Each cycle asks the RTI for the earliest time at which an entity may
 * arrive, runs the emulator to that time, sends what it put out, and asks the RTI for that same
 * time. The entities that come with the grant open the next cycle's exchange with the emulator.
 *
 * <p>An entity may arrive at exactly the time that the emulator has reached. That is in order:
 * internal events come first at equal times, and what the arrival makes the emulator send lies a
 * whole lookahead after the time just granted.
 */
public final class ExternalControl implements Middleware {
  private interface Step {
    void run() throws IOException, RTIexception, InterruptedException;
  }

  private final MiddlewareSettings settings;
  private final AdvanceService service;
  private @Nullable Federation joined;

  private ExternalControl(MiddlewareSettings settings, AdvanceService service) {
    this.settings = settings;
    this.service = service;
  }

  public static ExternalControl withTimeAdvanceRequest(MiddlewareSettings settings) {
    return new ExternalControl(settings, RTIAmbassador::timeAdvanceRequest);
  }

  public static ExternalControl withNextEventRequest(MiddlewareSettings settings) {
    return new ExternalControl(settings, RTIAmbassador::nextEventRequest);
  }

  @Override
  public void join() throws IOException {
    attempt(
        () -> {
          joined = new Federation(settings);
          joined.join();
        });
  }

  @Override
  public void run(Emulator emulator) throws IOException {
    Federation federation = Objects.requireNonNull(joined);
    attempt(
        () -> {
          federation.send(emulator.start());
          while (!federation.isOver()) {
            cycle(federation, emulator);
          }
          emulator.finish();
        });
  }

  private void cycle(Federation federation, Emulator emulator)
      throws IOException, RTIexception, InterruptedException {
    double granted = federation.time();
    boolean zeroLookahead = settings.lookahead() == 0;
    double safe = zeroLookahead ? granted : federation.minNextEventTime();
    if (safe == Times.NEVER) {
      // No other federate is regulating: they are lost, which a callback is about to say.
      while (!settings.federate().others().isEmpty() && !federation.isOver()) {
        federation.tick();
      }
    }
    federation.send(emulator.advance(federation.takeArrivals(), safe));
    if (emulator.isIdle()) {
      federation.reportIdle();
    }
    if (federation.isOver()) {
      return;
    }
    // With lookahead 0 no time beyond the granted one is ever safe, so the request leads and the
    // emulator follows. It stops short of the first time for which the emulator could still send.
    double next = zeroLookahead ? Math.nextDown(granted + emulator.lookahead()) : safe;
    if (next <= granted) {
      throw new IOException(
          "time cannot move past %s: a federate's lookahead is too small"
              .formatted(Times.format(granted)));
    }
    federation.advance(service, next);
  }

  @Override
  public void leave() throws IOException {
    Federation federation = Objects.requireNonNull(joined);
    attempt(
        () -> {
          federation.awaitOthers();
          federation.close();
        });
  }

  @Override
  public void close() {
    try {
      if (joined != null) {
        joined.close();
      }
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
