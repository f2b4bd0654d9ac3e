package tactus.tools.cli.release;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.RTIexception;
import io.netty.handler.ssl.util.SelfSignedCertificate;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tactus.exec.access.Identity;
import tactus.exec.access.PasswordFile;
import tactus.exec.server.ExecSettings;
import tactus.exec.server.RtiExec;
import tactus.exec.server.Transport;

/**
 * The settings string of {@code connect}. librti passes over a key that it does not know, so the
 * list shows each key at work: it leads to the wanted executive, or its bad value is refused.
 */
class LibrtiSettingsTest {
  private static final String PASSWORD = "open sesame";

  @TempDir Path folder;

  @Test
  @SuppressWarnings("deprecation") // Its successor needs another library.
  void everySettingDoesWhatItDid() throws Exception {
    var anyPort = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    var certificate = new SelfSignedCertificate("localhost", "EC", 256);
    Path passwords = folder.resolve("passwords");
    PasswordFile.add(passwords, PASSWORD, 1000);
    Path passwordFile = Files.writeString(folder.resolve("password"), PASSWORD + "\n");
    Identity identity =
        Identity.read(certificate.certificate().toPath(), certificate.privateKey().toPath());
    try (RtiExec decoy = RtiExec.start(anyPort);
        RtiExec wanted =
            RtiExec.start(
                new ExecSettings()
                    .listen(Transport.TCP, anyPort)
                    .listen(Transport.TLS, anyPort)
                    .identity(identity));
        RtiExec guarded =
            RtiExec.start(
                new ExecSettings()
                    .listen(Transport.TCP, anyPort)
                    .passwords(PasswordFile.read(passwords)))) {
      Map<String, Object> variables =
          Map.of(
              "$PORT", wanted.address(Transport.TCP).getPort(),
              "$TLS_PORT", wanted.address(Transport.TLS).getPort(),
              "$GUARDED_PORT", guarded.address().getPort(),
              "$CERTIFICATE", certificate.certificate(),
              "$FILE", passwordFile);
      Facts today = new Facts();
      for (String entries : Release.list("librti-settings.txt").subjects()) {
        // A later entry replaces an earlier one, so a lost key leads to the decoy.
        String settings = decoy.settings() + "," + entries;
        for (var variable : variables.entrySet()) {
          settings = settings.replace(variable.getKey(), variable.getValue().toString());
        }
        today.state(entries, outcomeOf(settings, decoy));
      }
      Release.assertListHolds("librti-settings.txt", today);
    } finally {
      certificate.delete();
    }
  }

  private static String outcomeOf(String settings, RtiExec decoy) throws RTIexception {
    RTIambassador rti = RtiFactoryFactory.getRtiFactory("Tactus").getRtiAmbassador();
    try {
      rti.connect(new NullFederateAmbassador(), CallbackModel.HLA_EVOKED, settings);
    } catch (RTIexception e) {
      return "raises " + e.getClass().getSimpleName();
    }
    boolean misled = decoy.status().connections() > 0;
    rti.disconnect();
    return misled ? "is passed over" : "connects";
  }
}
