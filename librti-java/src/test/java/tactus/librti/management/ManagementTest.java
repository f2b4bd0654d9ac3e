package tactus.librti.management;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.exceptions.RTIexception;
import org.junit.jupiter.api.BeforeEach;
import tactus.librti.support.ServiceTest;
import tactus.librti.support.TestFederate;

/** A federation of a manager, whose handle is 1, and the federate "ship", whose handle is 2. */
abstract class ManagementTest extends ServiceTest {
  Manager manager;
  TestFederate ship;

  @BeforeEach
  void joinBoth() throws RTIexception {
    manager = new Manager(join("manager"));
    ship = join("ship");
  }

  /** Asserts what the manager has heard, once all calls so far are served. */
  void heard(String... lines) throws RTIexception {
    ship.sync();
    assertThat(manager.take()).containsExactly(lines);
  }
}
