package tactus.exec.access;

import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.ssl.SslProvider;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import tactus.core.wire.BigEndian;
import tactus.core.wire.Pem;

/** An executive's certificate, those that lead from it to its authority, and its private key. */
public record Identity(List<X509Certificate> chain, PrivateKey key) {
  private static final int SEQUENCE = 0x30;
  private static final int OCTET_STRING = 0x04;

  /** Reads PEM files, which may be one and the same. */
  public static Identity read(Path certificateFile, Path keyFile) throws IOException {
    List<X509Certificate> chain = SmallFiles.read(certificateFile, Pem::certificates);
    PublicKey own = chain.get(0).getPublicKey();
    PrivateKey key = SmallFiles.read(keyFile, text -> keyOf(text, own, certificateFile));
    return new Identity(chain, key);
  }

  private static PrivateKey keyOf(String text, PublicKey own, Path certificateFile)
      throws IOException {
    Pem.Block block =
        Pem.blocks(text).stream()
            .filter(each -> each.label().endsWith("PRIVATE KEY"))
            .findFirst()
            .orElseThrow(
                () ->
                    new IOException(
                        "it has no block from -----BEGIN PRIVATE KEY----- to -----END PRIVATE KEY-----"));
    if (block.label().startsWith("ENCRYPTED") || block.body().contains("ENCRYPTED")) {
      throw new IOException(
          "the key has a passphrase; 'openssl pkey -in FILE -out NEW' writes it without");
    }
    byte[] pkcs8 =
        block.label().equals("PRIVATE KEY") ? block.bytes() : asPkcs8(block.bytes(), own);
    try {
      PrivateKey key =
          KeyFactory.getInstance(own.getAlgorithm())
              .generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
      if (belongTogether(key, own)) {
        return key;
      }
    } catch (GeneralSecurityException ofAnotherKind) {
      // This is reported below, with the other faults of a key.
    }
    throw new IOException("this is not the key of the first certificate in " + certificateFile);
  }

  private static boolean belongTogether(PrivateKey key, PublicKey own)
      throws GeneralSecurityException {
    Signature signature =
        Signature.getInstance(
            switch (own.getAlgorithm()) {
              case "RSA", "RSASSA-PSS" -> "SHA256withRSA";
              case "EC" -> "SHA256withECDSA";
              default -> own.getAlgorithm();
            });
    signature.initSign(key);
    byte[] signed = signature.sign();
    signature.initVerify(own);
    return signature.verify(signed);
  }

  /**
   * The JDK reads only PKCS #8. That is a key in one of OpenSSL's older forms, with the identifier
   * of its algorithm in front.
   */
  private static byte[] asPkcs8(byte[] older, PublicKey own) {
    byte[] info = own.getEncoded();
    int start = 2 + (info[1] < 0 ? info[1] & 0x7F : 0);
    byte[] algorithm = Arrays.copyOfRange(info, start, start + 2 + (info[start + 1] & 0x7F));
    byte[] version = {2, 1, 0};
    return der(SEQUENCE, version, algorithm, der(OCTET_STRING, older));
  }

  private static byte[] der(int tag, byte[]... parts) {
    int length = Stream.of(parts).mapToInt(part -> part.length).sum();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(tag);
    int lengthBytes =
        length < 0x80 ? 0 : Integer.BYTES - Integer.numberOfLeadingZeros(length) / Byte.SIZE;
    out.write(lengthBytes == 0 ? length : 0x80 | lengthBytes);
    out.write(BigEndian.ofInt(length), Integer.BYTES - lengthBytes, lengthBytes);
    Stream.of(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }

  /** Returns what a server needs to speak TLS 1.3 as this identity. */
  public SslContext tls() throws IOException {
    return SslContextBuilder.forServer(key, chain)
        .sslProvider(SslProvider.JDK)
        .protocols("TLSv1.3")
        .build();
  }

  @Override
  public String toString() {
    return chain.get(0).getSubjectX500Principal().getName();
  }
}
