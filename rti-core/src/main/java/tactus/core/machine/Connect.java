package tactus.core.machine;

import org.jspecify.annotations.Nullable;
import tactus.core.boundary.ClientTerms;
import tactus.core.exception.ExceptionName;
import tactus.core.exception.ServiceException;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.Credentials;
import tactus.core.fedpro.Extension;
import tactus.core.fedpro.ExtensionSet;
import tactus.core.wire.Edition;
import tactus.core.wire.Extensions;
import tactus.core.wire.PlainTextPassword;

/** Any of the four calls that connect. */
record Connect(String settings, Credentials credentials) {
  static Connect of(CallRequest call) {
    Credentials none = Credentials.getDefaultInstance();
    return switch (call.getCallRequestCase()) {
      case CONNECTREQUEST -> new Connect("", none);
      case CONNECTWITHCREDENTIALSREQUEST ->
          new Connect("", call.getConnectWithCredentialsRequest().getCredentials());
      case CONNECTWITHCONFIGURATIONREQUEST ->
          new Connect(
              call.getConnectWithConfigurationRequest()
                  .getRtiConfiguration()
                  .getAdditionalSettings(),
              none);
      case CONNECTWITHCONFIGURATIONANDCREDENTIALSREQUEST -> {
        var request = call.getConnectWithConfigurationAndCredentialsRequest();
        yield new Connect(
            request.getRtiConfiguration().getAdditionalSettings(), request.getCredentials());
      }
      default -> throw new IllegalArgumentException(call.getCallRequestCase() + " is no connect");
    };
  }

  /** Returns the terms for a client that wants these extensions. The others need the fast path. */
  ClientTerms terms(ExtensionSet wanted) {
    Edition edition = Edition.of(settings);
    if (!Extensions.hasFastPath(wanted)) {
      return new ClientTerms(edition, ClientTerms.Kind.PLAIN, false);
    }
    return new ClientTerms(
        edition,
        Extensions.hasPromptResume(wanted)
            ? ClientTerms.Kind.PROMPT_RESUME
            : ClientTerms.Kind.FAST_PATH,
        wanted.getExtensionsList().contains(Extension.MULTICAST));
  }

  @Nullable String password() {
    return PlainTextPassword.in(credentials, settings);
  }

  /** The 2010 edition has no exception for this but that of a failed connection. */
  ServiceException refusal() {
    ExceptionName name =
        Edition.of(settings) == Edition.HLA4
            ? ExceptionName.UNAUTHORIZED
            : ExceptionName.CONNECTION_FAILED;
    return name.because(
        password() == null ? "the executive needs a password" : "the password is wrong");
  }

  /** Either part may hold the password. */
  @Override
  public String toString() {
    return "Connect";
  }
}
