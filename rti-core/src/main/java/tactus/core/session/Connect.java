package tactus.core.session;

import org.jspecify.annotations.Nullable;
import tactus.core.exception.ExceptionName;
import tactus.core.exception.ServiceException;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.Credentials;
import tactus.core.wire.Edition;
import tactus.core.wire.PlainTextPassword;

/** Any of the four calls that connect. */
record Connect(String settings, Credentials credentials) {
  /** Returns the connect that a call asks for, or null if it is another call. */
  static @Nullable Connect of(CallRequest call) {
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
      default -> null;
    };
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
