package tactus.librti.compact;

import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import tactus.librti.support.ServiceTest;

/** Federates on the compact API, which reach the executive over TCP. */
abstract class HarbourFixture extends ServiceTest {
  static final URL FOM = HarbourFixture.class.getResource("harbour.xml");

  final ExecutorService threads = Executors.newCachedThreadPool();
  final Recorder heard = new Recorder();
  private final List<RTIAmbassador> ambassadors = Collections.synchronizedList(new ArrayList<>());

  @AfterEach
  void closeAmbassadors() throws Exception {
    threads.shutdownNow();
    for (RTIAmbassador ambassador : ambassadors) {
      ambassador.close();
    }
  }

  RTIAmbassador connect(FederateAmbassador callbacks) throws Exception {
    RTIAmbassador rti = RTIAmbassador.connect(settings(), callbacks);
    ambassadors.add(rti);
    return rti;
  }

  RTIAmbassador join(String name, FederateAmbassador callbacks) throws Exception {
    return join(name, callbacks, TimeType.FLOAT64);
  }

  RTIAmbassador join(String name, FederateAmbassador callbacks, TimeType timeType)
      throws Exception {
    RTIAmbassador rti = connect(callbacks);
    rti.createOrJoin("Harbour", name, timeType, FOM);
    return rti;
  }
}
