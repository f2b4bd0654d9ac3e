package tactus.librti.link;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult;
import javax.net.ssl.SSLEngineResult.HandshakeStatus;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import tactus.core.wire.Pem;

/** TLS 1.3 for one link. One thread may decrypt while another encrypts. */
final class Tls {
  private static final ByteBuffer NOTHING = ByteBuffer.allocate(0);

  private final SSLEngine engine;
  private final ByteBuffer records;
  private final ByteBuffer plain;
  private final ByteBuffer sealed;

  /**
   * The engine's own records, which the reader had to take from it, and that go before the next.
   */
  private final ByteArrayOutputStream owed = new ByteArrayOutputStream();

  /** Takes up to {@code size} bytes at a time, either way. */
  Tls(SSLContext context, Settings settings, int size) throws IOException {
    engine = context.createSSLEngine(settings.host(), settings.port());
    engine.setUseClientMode(true);
    SSLParameters parameters = engine.getSSLParameters();
    parameters.setProtocols(new String[] {"TLSv1.3"});
    parameters.setEndpointIdentificationAlgorithm(settings.security().verify() ? "HTTPS" : null);
    engine.setSSLParameters(parameters);
    int record = engine.getSession().getPacketBufferSize();
    records = ByteBuffer.allocate(size);
    plain = ByteBuffer.allocate(size + 2 * record);
    sealed = ByteBuffer.allocate(size + 3 * record);
    engine.beginHandshake();
  }

  static SSLContext contextFor(Security security) throws IOException {
    Path file = security.authorities();
    try {
      if (security.verify() && file == null) {
        return SSLContext.getDefault();
      }
      SSLContext context = SSLContext.getInstance("TLSv1.3");
      context.init(
          null,
          security.verify()
              ? trustIn(requireNonNull(file))
              : new TrustManager[] {new TrustingAll()},
          null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new IOException("TLS cannot be set up: " + e.getMessage(), e);
    }
  }

  private static TrustManager[] trustIn(Path file) throws IOException, GeneralSecurityException {
    String text = Security.text(file, "tlsCa");
    KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
    store.load(null, null);
    try {
      for (X509Certificate certificate : Pem.certificates(text)) {
        store.setCertificateEntry("authority " + store.size(), certificate);
      }
    } catch (IOException e) {
      throw new IOException("tlsCa " + file + ": " + e.getMessage(), e);
    }
    TrustManagerFactory factory =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init(store);
    return factory.getTrustManagers();
  }

  boolean isShakingHands() {
    return engine.getHandshakeStatus() != HandshakeStatus.NOT_HANDSHAKING;
  }

  /** Returns where what is read from the socket is to go. */
  ByteBuffer records() {
    return records;
  }

  /** Returns the text of all the whole records that have been read, valid until the next call. */
  ByteBuffer decrypt() throws IOException {
    records.flip();
    plain.clear();
    try {
      while (true) {
        takeOwnRecords();
        SSLEngineResult result = engine.unwrap(records, plain);
        if (result.getStatus() == SSLEngineResult.Status.CLOSED && plain.position() == 0) {
          throw new EOFException("the executive closed the connection");
        } else if (result.getStatus() != SSLEngineResult.Status.OK) {
          return plain.flip();
        }
      }
    } finally {
      records.compact();
    }
  }

  private void takeOwnRecords() throws SSLException {
    while (!engine.isInboundDone()) {
      HandshakeStatus status = engine.getHandshakeStatus();
      if (status == HandshakeStatus.NEED_TASK) {
        requireNonNull(engine.getDelegatedTask()).run();
      } else if (status == HandshakeStatus.NEED_WRAP && !engine.isOutboundDone()) {
        wrapOwn();
      } else {
        return;
      }
    }
  }

  private synchronized void wrapOwn() throws SSLException {
    ByteBuffer record = ByteBuffer.allocate(engine.getSession().getPacketBufferSize());
    engine.wrap(NOTHING, record);
    owed.write(record.array(), 0, record.position());
  }

  /** Returns the records for all that remains of {@code text}, valid until the next call. */
  synchronized ByteBuffer encrypt(ByteBuffer text) throws SSLException {
    sealed.clear().put(owed.toByteArray());
    owed.reset();
    while (text.hasRemaining()) {
      if (engine.wrap(text, sealed).getStatus() != SSLEngineResult.Status.OK) {
        throw new SSLException("the connection is closed");
      }
    }
    return sealed.flip();
  }

  /**
   * For {@code tlsVerify=false}, which hides the traffic from listeners but not from an impostor.
   */
  private static final class TrustingAll implements X509TrustManager {
    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType) {}

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType) {}

    @Override
    public X509Certificate[] getAcceptedIssuers() {
      return new X509Certificate[0];
    }
  }
}
