package tactus.tools.launcher.agent;

import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateEncodingException;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.util.Base64;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;
import javax.security.auth.x500.X500Principal;
import org.wildfly.security.x500.cert.X509CertificateBuilder;

/**
 * TLS 1.3 between a coordinator and an agent. It shows only that the agent holds the key of some
 * certificate. Neither end may trust the other until {@link Handshake} has tied that certificate to
 * the token.
 */
final class Tls {
  private static final String PROTOCOL = "TLSv1.3";

  /**
   * A connection on which TLS has started.
   *
   * @param agentCertificate in Base64
   */
  record Connection(Pipe pipe, String agentCertificate) {}

  private Tls() {}

  /** The agent's end, with a key and a certificate that exist only in this process. */
  static final class Server {
    private final X509Certificate certificate;
    private final SSLSocketFactory sockets;

    Server() throws IOException {
      try {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(new ECGenParameterSpec("secp256r1"));
        KeyPair keys = generator.generateKeyPair();
        certificate = selfSigned(keys);
        sockets = socketsWith(keyManagers(keys, certificate));
      } catch (GeneralSecurityException e) {
        throw unavailable(e);
      }
    }

    Connection accept(Socket socket) throws IOException {
      SSLSocket tls = (SSLSocket) sockets.createSocket(socket, /* consumed= */ null, true);
      return new Connection(start(tls, socket), encoded(certificate));
    }
  }

  /** The coordinator's end. */
  static Connection connect(Socket socket) throws IOException {
    SSLSocketFactory sockets = socketsWith(new KeyManager[0]);
    SSLSocket tls =
        (SSLSocket) sockets.createSocket(socket, /* host= */ null, socket.getPort(), true);
    Pipe pipe = start(tls, socket);
    return new Connection(pipe, encoded(tls.getSession().getPeerCertificates()[0]));
  }

  private static Pipe start(SSLSocket tls, Socket beneath) throws IOException {
    tls.setEnabledProtocols(new String[] {PROTOCOL});
    tls.startHandshake();
    // Closing an SSLSocket waits for a write in progress, which to a lost host never ends.
    return new Pipe(tls.getInputStream(), tls.getOutputStream(), beneath);
  }

  private static X509Certificate selfSigned(KeyPair keys) throws GeneralSecurityException {
    X500Principal name = new X500Principal("CN=tactus-agent");
    return new X509CertificateBuilder()
        .setSubjectDn(name)
        .setIssuerDn(name)
        .setPublicKey(keys.getPublic())
        .setSigningKey(keys.getPrivate())
        .setSignatureAlgorithmName("SHA256withECDSA")
        .build();
  }

  private static KeyManager[] keyManagers(KeyPair keys, Certificate certificate)
      throws GeneralSecurityException, IOException {
    // The store is never written, and PKCS #12 would spend start-up time on encrypting the key.
    KeyStore store = KeyStore.getInstance("JKS");
    char[] noPassword = {};
    store.load(null, null);
    store.setKeyEntry("agent", keys.getPrivate(), noPassword, new Certificate[] {certificate});
    KeyManagerFactory factory =
        KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    factory.init(store, noPassword);
    return factory.getKeyManagers();
  }

  private static SSLSocketFactory socketsWith(KeyManager[] keys) throws IOException {
    try {
      SSLContext context = SSLContext.getInstance(PROTOCOL);
      context.init(keys, new TrustManager[] {new AnyCertificate()}, null);
      return context.getSocketFactory();
    } catch (GeneralSecurityException e) {
      throw unavailable(e);
    }
  }

  private static String encoded(Certificate certificate) throws SSLException {
    try {
      return Base64.getEncoder().encodeToString(certificate.getEncoded());
    } catch (CertificateEncodingException e) {
      throw new SSLException("the agent's certificate is damaged", e);
    }
  }

  private static SSLException unavailable(GeneralSecurityException cause) {
    return new SSLException("this Java cannot speak TLS 1.3: " + cause.getMessage(), cause);
  }

  /** No authority signs an agent's certificate: the proofs of the token vouch for it. */
  private static final class AnyCertificate implements X509TrustManager {
    @Override
    public void checkServerTrusted(X509Certificate[] chain, String keyExchange) {}

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String keyExchange) {}

    @Override
    public X509Certificate[] getAcceptedIssuers() {
      return new X509Certificate[0];
    }
  }
}
