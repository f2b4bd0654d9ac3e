package tactus.librti.support;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URL;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import tactus.core.session.Timers;
import tactus.exec.server.Addresses;
import tactus.exec.server.ExecSettings;
import tactus.exec.server.RtiExec;
import tactus.exec.server.Transport;

/**
 * The base of tests that use librti over real sockets. Each runs twice: with the fast path, where
 * the mirror raises most exceptions, and as a plain client, where the executive raises them all.
 */
@ParameterizedClass(name = "extensions={0}")
@ValueSource(booleans = {true, false})
@Execution(ExecutionMode.CONCURRENT)
public abstract class ServiceTest {
  protected static final long SECOND = 1_000_000_000;
  protected static final String FEDERATION = "Traffic";

  @Parameter protected boolean extensions;
  protected RtiExec exec;
  private final List<TestFederate> federates = new CopyOnWriteArrayList<>();

  public static URL fom(String name) {
    return ServiceTest.class.getResource("/foms/" + name);
  }

  @BeforeEach
  void startExecutive() throws IOException {
    restart(
        new ExecSettings().timers(new Timers(SECOND / 2, SECOND / 2, 600 * SECOND, 10 * SECOND)));
  }

  /** Replaces the executive by one that also listens for plain TCP. */
  protected void restart(ExecSettings settings) throws IOException {
    if (exec != null) {
      exec.close();
    }
    exec =
        RtiExec.start(
            settings.listen(
                Transport.TCP, new InetSocketAddress(InetAddress.getLoopbackAddress(), 0)));
  }

  /** Connects with these settings in place of the executive's plain address. */
  protected TestFederate connect(String settings) throws RTIexception {
    TestFederate federate = unconnected();
    federate.rti.connect(
        federate.ambassador(), CallbackModel.HLA_EVOKED, settings + ",extensions=" + extensions);
    return federate;
  }

  @AfterEach
  void stopExecutive() throws RTIexception {
    try {
      for (TestFederate federate : federates) {
        federate.close();
      }
    } finally {
      exec.close();
    }
  }

  protected String settings() {
    return Addresses.format(exec.address()) + ",extensions=" + extensions;
  }

  protected TestFederate unconnected() throws RTIexception {
    TestFederate federate = new TestFederate(extensions);
    federates.add(federate);
    return federate;
  }

  protected TestFederate connect() throws RTIexception {
    TestFederate federate = unconnected();
    federate.rti.connect(federate.ambassador(), CallbackModel.HLA_EVOKED, settings());
    return federate;
  }

  protected TestFederate join(String name) throws RTIexception {
    return join(connect(), name);
  }

  protected TestFederate join(TestFederate federate, String name) throws RTIexception {
    try {
      federate.rti.createFederationExecution(FEDERATION, fom("traffic.xml"));
    } catch (FederationExecutionAlreadyExists expected) {
      // Another federate was first.
    }
    federate.handle = federate.rti.joinFederationExecution(name, "test", FEDERATION);
    return federate;
  }

  protected static void save(String label, TestFederate... all) throws RTIexception {
    all[0].rti.requestFederationSave(label);
    for (TestFederate each : all) {
      each.await("initiateFederateSave");
    }
    finishSave(all);
  }

  protected static void finishSave(TestFederate... all) throws RTIexception {
    for (TestFederate each : all) {
      each.rti.federateSaveBegun();
      each.rti.federateSaveComplete();
    }
    for (TestFederate each : all) {
      assertThat(each.await("federation")).containsExactly("federationSaved");
    }
  }

  protected static void restore(String label, TestFederate... all) throws RTIexception {
    all[0].rti.requestFederationRestore(label);
    assertThat(all[0].await("requestFederationRestore"))
        .last()
        .isEqualTo("requestFederationRestoreSucceeded " + label);
    for (TestFederate each : all) {
      each.await("initiateFederateRestore");
      each.rti.federateRestoreComplete();
    }
    for (TestFederate each : all) {
      assertThat(each.await("federation")).containsExactly("federationRestored");
    }
  }

  /** Asserts that, once all calls so far are served, these are the federate's new callbacks. */
  protected void expect(TestFederate federate, String... lines) throws RTIexception {
    assertThat(take(federate)).containsExactly(lines);
  }

  protected List<String> take(TestFederate federate) throws RTIexception {
    for (TestFederate each : federates) {
      each.sync();
    }
    return federate.take();
  }
}
