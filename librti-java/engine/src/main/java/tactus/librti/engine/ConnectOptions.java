package tactus.librti.engine;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.ExtensionSet;
import tactus.core.fedpro.RtiConfiguration;
import tactus.core.wire.Edition;
import tactus.core.wire.Extensions;
import tactus.core.wire.PlainTextPassword;

/**
 * What an engine is told when it is made.
 *
 * @param extensions what to ask the executive for; empty for a plain client
 * @param resumeTimeoutNanos how long to try to resume; empty for as long as the executive keeps the
 *     federate's place
 * @param linkTimeoutNanos how long the executive may be silent before another link is dialled
 * @param floodBytes with so much waiting in callbacks, the federate must evoke before it may call
 */
public record ConnectOptions(
    Edition edition,
    ExtensionSet extensions,
    @Nullable String password,
    OptionalLong resumeTimeoutNanos,
    long linkTimeoutNanos,
    long floodBytes) {
  public static final long DEFAULT_LINK_TIMEOUT_NANOS = 6_000_000_000L;

  /** Half as much again as the backlog at which the link is left unread. */
  public static final long LEAST_FLOOD_BYTES = 48 << 20;

  /** The usual options of a 2010 federate, with the fast path or as a plain client. */
  public static ConnectOptions evolved(boolean extensions) {
    return new ConnectOptions(
        Edition.EVOLVED,
        extensions ? Extensions.ALL : ExtensionSet.getDefaultInstance(),
        null,
        OptionalLong.empty(),
        DEFAULT_LINK_TIMEOUT_NANOS,
        LEAST_FLOOD_BYTES);
  }

  CallRequest toRequest() {
    RtiConfiguration.Builder configuration =
        RtiConfiguration.newBuilder()
            .setAdditionalSettings(edition == Edition.EVOLVED ? Edition.EVOLVED_SETTING : "");
    CallRequest.Builder connect = CallRequest.newBuilder();
    if (password == null) {
      connect.getConnectWithConfigurationRequestBuilder().setRtiConfiguration(configuration);
    } else {
      connect
          .getConnectWithConfigurationAndCredentialsRequestBuilder()
          .setRtiConfiguration(configuration)
          .setCredentials(PlainTextPassword.encode(password));
    }
    if (extensions.getExtensionsCount() > 0) {
      connect.setWantedExtensions(extensions);
    }
    return connect.build();
  }

  /** Leaves out the password. */
  @Override
  public String toString() {
    return edition + " " + extensions.getExtensionsList();
  }
}
