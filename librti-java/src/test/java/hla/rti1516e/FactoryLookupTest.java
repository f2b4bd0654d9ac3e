package hla.rti1516e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.net.URL;
import java.net.URLClassLoader;
import org.junit.jupiter.api.Test;

class FactoryLookupTest {
  @Test
  void findsTimeFactoriesByNameAndByType() {
    assertThat(LogicalTimeFactoryFactory.getLogicalTimeFactory(""))
        .isInstanceOf(HLAfloat64TimeFactory.class);
    assertThat(LogicalTimeFactoryFactory.getLogicalTimeFactory("HLAinteger64Time"))
        .isInstanceOf(HLAinteger64TimeFactory.class);
    assertThat(LogicalTimeFactoryFactory.getLogicalTimeFactory("Sundial")).isNull();
    assertThat(
            LogicalTimeFactoryFactory.getLogicalTimeFactory(HLAinteger64TimeFactory.class)
                .getName())
        .isEqualTo("HLAinteger64Time");
    assertThat(LogicalTimeFactoryFactory.getAvailableLogicalTimeFactories()).hasSize(2);
  }

  @Test
  void findsThemWhenTheContextClassLoaderSeesNothing() throws Exception {
    assertBothFoundWithContextOf();
  }

  @Test
  void findsThemWhenTheContextClassLoaderSeesAnotherCopy() throws Exception {
    assertBothFoundWithContextOf(
        RTIambassador.class.getProtectionDomain().getCodeSource().getLocation());
  }

  @Test
  void namesTheRtiThatIsMissing() {
    assertThatThrownBy(() -> RtiFactoryFactory.getRtiFactory("Absent"))
        .isInstanceOf(RTIinternalError.class)
        .hasMessageContaining("\"Absent\"");
  }

  private static void assertBothFoundWithContextOf(URL... classPath) throws Exception {
    Thread thread = Thread.currentThread();
    ClassLoader original = thread.getContextClassLoader();
    try (var loader = new URLClassLoader(classPath, null)) {
      thread.setContextClassLoader(loader);
      assertThat(LogicalTimeFactoryFactory.getAvailableLogicalTimeFactories())
          .extracting(factory -> factory.getName())
          .containsExactly("HLAfloat64Time", "HLAinteger64Time");
    } finally {
      thread.setContextClassLoader(original);
    }
  }
}
