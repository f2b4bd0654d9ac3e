package tactus.core.wire;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** The blocks of a PEM file. Whatever stands between them is passed over. */
public final class Pem {
  private static final Pattern BLOCK =
      Pattern.compile("-----BEGIN ([A-Z0-9 ]++)-----([^-]*+(?:-(?!----)[^-]*+)*+)-----END");

  /**
   * One block.
   *
   * @param body its headers, if it has any, and its Base64
   */
  public record Block(String label, String body) {
    public byte[] bytes() throws IOException {
      try {
        return Base64.getDecoder().decode(body.replaceAll("[\\s\\u00a0]", ""));
      } catch (IllegalArgumentException e) {
        throw new IOException("its " + label + " is damaged", e);
      }
    }
  }

  private Pem() {}

  public static List<Block> blocks(String text) {
    return BLOCK
        .matcher(text)
        .results()
        .map(match -> new Block(match.group(1), match.group(2)))
        .toList();
  }

  /** Returns the certificates in their order, of which there is at least one. */
  public static List<X509Certificate> certificates(String text) throws IOException {
    List<X509Certificate> certificates = new ArrayList<>();
    try {
      CertificateFactory factory = CertificateFactory.getInstance("X.509");
      for (Block block : blocks(text)) {
        if (block.label().equals("CERTIFICATE")) {
          certificates.add(
              (X509Certificate)
                  factory.generateCertificate(new ByteArrayInputStream(block.bytes())));
        }
      }
    } catch (CertificateException e) {
      throw new IOException(
          "its certificate number " + (certificates.size() + 1) + " is damaged", e);
    }
    if (certificates.isEmpty()) {
      throw new IOException(
          "it has no block from -----BEGIN CERTIFICATE----- to -----END CERTIFICATE-----");
    }
    return certificates;
  }
}
