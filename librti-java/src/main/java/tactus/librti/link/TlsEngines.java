package tactus.librti.link;

import io.netty.handler.ssl.util.InsecureTrustManagerFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.TrustManagerFactory;
import tactus.core.wire.Pem;
import tactus.text.TextFiles;

/** Sets up TLS 1.3 for each link, trusting what the settings say. */
final class TlsEngines {
  private final Settings settings;
  private final SSLContext context;

  TlsEngines(Settings settings) throws IOException {
    this.settings = settings;
    try {
      context = contextFor(settings.security());
    } catch (GeneralSecurityException e) {
      throw new LocalFailureException("TLS cannot be set up: " + e.getMessage(), e);
    }
  }

  SSLEngine create() {
    SSLEngine engine = context.createSSLEngine(settings.host(), settings.port());
    engine.setUseClientMode(true);
    SSLParameters parameters = engine.getSSLParameters();
    parameters.setProtocols(new String[] {"TLSv1.3"});
    parameters.setEndpointIdentificationAlgorithm(settings.security().verify() ? "HTTPS" : null);
    engine.setSSLParameters(parameters);
    return engine;
  }

  private static SSLContext contextFor(Security security)
      throws IOException, GeneralSecurityException {
    if (!security.verify()) {
      return trusting(InsecureTrustManagerFactory.INSTANCE);
    }
    Path authorities = security.authorities();
    return authorities == null ? SSLContext.getDefault() : trusting(authoritiesIn(authorities));
  }

  private static SSLContext trusting(TrustManagerFactory trust) throws GeneralSecurityException {
    SSLContext context = SSLContext.getInstance("TLSv1.3");
    context.init(null, trust.getTrustManagers(), null);
    return context;
  }

  private static TrustManagerFactory authoritiesIn(Path file)
      throws IOException, GeneralSecurityException {
    String text;
    try {
      // librti writes no log, and what stands around a PEM block does not matter.
      text = TextFiles.read(file, TextFiles.USUAL_MAX_BYTES, warning -> {});
    } catch (IOException e) {
      throw new LocalFailureException("tlsCa: " + e.getMessage(), e);
    }
    KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
    store.load(null, null);
    try {
      for (X509Certificate certificate : Pem.certificates(text)) {
        store.setCertificateEntry("authority " + store.size(), certificate);
      }
    } catch (IOException e) {
      throw new LocalFailureException("tlsCa " + file + ": " + e.getMessage(), e);
    }
    TrustManagerFactory factory =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init(store);
    return factory;
  }
}
