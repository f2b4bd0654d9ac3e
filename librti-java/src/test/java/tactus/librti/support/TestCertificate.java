package tactus.librti.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;

/**
 * A self-signed certificate for {@code localhost}, as PEM files that keytool has just made the keys
 * for.
 */
public record TestCertificate(Path certificate, Path key) {
  public static TestCertificate make(Path folder, String algorithm) throws Exception {
    Path store = Files.createTempDirectory(folder, "keys").resolve("store.p12");
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    Process process =
        new ProcessBuilder(
                keytool,
                "-J-XX:TieredStopAtLevel=1",
                "-genkeypair",
                "-alias",
                "rti",
                "-keyalg",
                algorithm,
                "-dname",
                "CN=rti",
                "-ext",
                "SAN=dns:localhost",
                "-keystore",
                store.toString(),
                "-storepass",
                "for-a-test")
            .start();
    assertThat(process.waitFor()).isZero();
    KeyStore keys = KeyStore.getInstance(store.toFile(), "for-a-test".toCharArray());
    return new TestCertificate(
        Files.writeString(
            store.resolveSibling("rti.pem"),
            pem("CERTIFICATE", keys.getCertificate("rti").getEncoded())),
        Files.writeString(
            store.resolveSibling("rti.key"),
            pem("PRIVATE KEY", keys.getKey("rti", "for-a-test".toCharArray()).getEncoded())));
  }

  public static String pem(String label, byte[] bytes) {
    return "-----BEGIN %s-----\r\n%s\r\n-----END %1$s-----\r\n"
        .formatted(label, Base64.getMimeEncoder().encodeToString(bytes));
  }
}
