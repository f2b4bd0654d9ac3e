package tactus.librti;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.RTIambassador;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tactus.librti.support.Exercised;

/** Runs after the module's other tests, and so only passes together with them. */
@Order(Integer.MAX_VALUE)
@Isolated
class EveryServiceIsExercisedTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyServiceHasSucceededAndEveryCallbackHasCome(boolean extensions) throws Exception {
    Set<Method> missing = new HashSet<>(List.of(RTIambassador.class.getMethods()));
    assertThat(missing).hasSize(172);
    missing.addAll(List.of(FederateAmbassador.class.getMethods()));
    assertThat(missing).hasSize(172 + 60);

    missing.removeAll(Exercised.methods(extensions));

    // It takes its address from the environment, so LibrtiJarIT runs it in a process of its own.
    missing.remove(
        RTIambassador.class.getMethod("connect", FederateAmbassador.class, CallbackModel.class));
    assertThat(missing)
        .map(method -> method.getName() + "/" + method.getParameterCount())
        .isEmpty();
  }
}
