package tactus.librti.client;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.OptionalLong;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ExceptionName;
import tactus.core.exception.ServiceException;
import tactus.core.fedpro.Extension;
import tactus.core.fedpro.ExtensionSet;
import tactus.core.wire.Edition;
import tactus.core.wire.Extensions;
import tactus.librti.engine.ConnectOptions;
import tactus.librti.link.EngineDriver;
import tactus.librti.link.InvalidSettingsException;
import tactus.librti.link.LinkCutException;
import tactus.librti.link.LocalFailureException;
import tactus.librti.link.NoConnectionException;
import tactus.librti.link.Security;
import tactus.librti.link.Settings;

/** Connects as a settings string says, or explains why that failed. */
final class Connecting {
  private static final int ATTEMPTS = 3;
  private static final long QUICK_NANOS = SECONDS.toNanos(2);

  /** An eighth of the heap, within bounds. */
  private static final long FLOOD_BYTES =
      Math.max(
          ConnectOptions.LEAST_FLOOD_BYTES,
          Math.min(Runtime.getRuntime().maxMemory() / 8, 256 << 20));

  private Connecting() {}

  static EngineDriver connect(@Nullable String text, Edition edition, ApiErrors errors)
      throws InvalidSettingsException {
    Settings.Found found = Settings.find(text, System.getenv(Settings.VARIABLE));
    for (int attempt = 1; ; attempt++) {
      long start = System.nanoTime();
      try {
        return EngineDriver.connect(found.settings(), options(found.settings(), edition));
      } catch (IOException | ServiceException e) {
        // A link that is cut this early has no session to resume, so librti begins again.
        boolean cut = e instanceof LinkCutException && System.nanoTime() - start < QUICK_NANOS;
        if (!cut || attempt == ATTEMPTS) {
          throw errors.raise(ExceptionName.CONNECTION_FAILED.because(explain(found, e)), e);
        }
      }
    }
  }

  private static ConnectOptions options(Settings settings, Edition edition) throws IOException {
    Duration timeout = settings.resumeTimeout();
    return new ConnectOptions(
        edition,
        settings.extensions()
            ? Extensions.ALL.toBuilder().addExtensions(Extension.MULTICAST).build()
            : ExtensionSet.getDefaultInstance(),
        settings.security().findPassword(System.getenv()),
        timeout == null ? OptionalLong.empty() : OptionalLong.of(timeout.toNanos()),
        settings.linkTimeout().toNanos(),
        FLOOD_BYTES);
  }

  private static String explain(Settings.Found found, Exception failure) {
    Settings settings = found.settings();
    if (failure instanceof ServiceException refusal
        && refusal.name() == ExceptionName.CONNECTION_FAILED) {
      return "the executive at %s refuses: %s. The password comes from password= or passwordFile= in the settings, or else from %s or %s."
          .formatted(
              settings.address(),
              refusal.details(),
              Security.PASSWORD_VARIABLE,
              Security.PASSWORD_FILE_VARIABLE);
    }
    if (failure instanceof LocalFailureException) {
      return "cannot connect to " + settings.address() + ": " + failure.getMessage();
    }
    if (failure instanceof SSLException && failure.getCause() instanceof CertificateException) {
      return "the certificate of the executive at %s is not accepted: %s. It must name the host as you do, and be signed by an authority that the JVM knows or that tlsCa=FILE names."
          .formatted(settings.address(), failure.getMessage());
    }
    return "cannot reach an executive at %s (%s): %s"
        .formatted(settings.address(), found.origin(), attemptAndAdvice(settings, failure));
  }

  private static String attemptAndAdvice(Settings settings, Exception failure) {
    if (failure instanceof UnknownHostException) {
      return "no such host. Check its spelling, or give its IP address.";
    }
    if (failure instanceof NoConnectionException none) {
      return "tried "
          + none.getMessage()
          + ". Is 'tactus exec' running there, on that port?"
          + (none.isLoopback()
              ? " For another machine, set " + Settings.VARIABLE + "=HOST:PORT."
              : " It must be started with --bind 0.0.0.0, and any firewall must let the port through.");
    }
    return "%s. Is that the port of 'tactus exec' for %s %s TLS, and not its console or another program's?"
        .formatted(
            failure.getMessage(),
            settings.webSocket() ? "WebSocket" : "federates",
            settings.security().tls() ? "with" : "without");
  }
}
