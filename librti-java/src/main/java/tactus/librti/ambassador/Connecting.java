package tactus.librti.ambassador;

import hla.rti1516e.exceptions.ConnectionFailed;
import java.io.IOException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import tactus.core.exception.ExceptionName;
import tactus.core.exception.ServiceException;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.Extension;
import tactus.core.fedpro.RtiConfiguration;
import tactus.core.wire.Edition;
import tactus.core.wire.Extensions;
import tactus.core.wire.PlainTextPassword;
import tactus.librti.link.Security;
import tactus.librti.link.Settings;

/** The call that connects, and words for its failure. */
final class Connecting {
  private static final int ATTEMPTS = 3;
  private static final long QUICK_NANOS = TimeUnit.SECONDS.toNanos(2);
  private static final Pattern CUT = Pattern.compile("(?i)reset|broken pipe|closed|aborted");

  private Connecting() {}

  /**
   * A link that is cut before the connect is answered has no session to resume, so librti begins
   * again.
   */
  static boolean isWorthAnother(int attempt, long tookNanos, ConnectionFailed failure) {
    Throwable cause = failure.getCause();
    return attempt < ATTEMPTS
        && tookNanos < QUICK_NANOS
        && cause != null
        && CUT.matcher(String.valueOf(cause.getMessage())).find();
  }

  static CallRequest request(Settings settings, Map<String, String> environment)
      throws IOException {
    RtiConfiguration.Builder configuration =
        RtiConfiguration.newBuilder().setAdditionalSettings(Edition.EVOLVED_SETTING);
    CallRequest.Builder connect = CallRequest.newBuilder();
    String password = settings.security().findPassword(environment);
    if (password == null) {
      connect.getConnectWithConfigurationRequestBuilder().setRtiConfiguration(configuration);
    } else {
      connect
          .getConnectWithConfigurationAndCredentialsRequestBuilder()
          .setRtiConfiguration(configuration)
          .setCredentials(PlainTextPassword.encode(password));
    }
    return (settings.extensions()
            ? connect.setWantedExtensions(
                Extensions.ALL.toBuilder().addExtensions(Extension.MULTICAST))
            : connect)
        .build();
  }

  static String explain(Settings settings, String origin, Exception failure) {
    if (failure instanceof ServiceException refusal
        && refusal.name() == ExceptionName.CONNECTION_FAILED) {
      return "the executive at %s refuses: %s. The password comes from password= or passwordFile= in the settings, or else from %s or %s."
          .formatted(
              settings.address(),
              refusal.details(),
              Security.PASSWORD_VARIABLE,
              Security.PASSWORD_FILE_VARIABLE);
    }
    if (failure instanceof SSLException && failure.getCause() instanceof CertificateException) {
      return "the certificate of the executive at %s is not accepted: %s. It must name the host as you do, and be signed by an authority that the JVM knows or that tlsCa=FILE names."
          .formatted(settings.address(), failure.getMessage());
    }
    return "cannot reach an executive at %s (%s): %s"
        .formatted(settings.address(), origin, attemptAndAdvice(settings, failure));
  }

  private static String attemptAndAdvice(Settings settings, Exception failure) {
    if (failure instanceof UnknownHostException) {
      return "no such host. Check its spelling, or give its IP address.";
    }
    List<String> attempts = Stream.of(failure.getSuppressed()).map(Throwable::getMessage).toList();
    if (attempts.isEmpty()) {
      return "%s. Is that the port of 'tactus exec' for federates %s TLS, and not its console or another program's?"
          .formatted(failure.getMessage(), settings.security().tls() ? "with" : "without");
    }
    boolean local = attempts.get(0).matches("(127\\.|0:0:0:0:0:0:0:1 ).*");
    return "tried "
        + String.join(" and ", attempts)
        + ". Is 'tactus exec' running there, on that port?"
        + (local
            ? " For another machine, set " + Settings.VARIABLE + "=HOST:PORT."
            : " It must be started with --bind 0.0.0.0, and any firewall must let the port through.");
  }
}
