package tactus.librti.compact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tactus.librti.time.Float64TimeFactory;

/** The compact API on a scripted RTI, for what other makers' RTIs may do and ours never does. */
class OtherRtiTest {
  private interface Service {
    Object call() throws Exception;
  }

  private final List<String> calls = new ArrayList<>();
  private final Map<String, Service> services = new HashMap<>();
  private final Queue<Callable<?>> callbacks = new ArrayDeque<>();
  private final Recorder recorder = new Recorder();
  private final Map<Class<?>, Object> arguments = new HashMap<>();
  private FederateAmbassador standardCallbacks;
  private RTIAmbassador rti;

  @BeforeEach
  void connect() throws Exception {
    services.put(
        "evokeCallback",
        () -> {
          if (!callbacks.isEmpty()) {
            callbacks.remove().call();
          }
          return !callbacks.isEmpty();
        });
    services.put("getInteractionClassName", () -> "Radio");
    services.put("getObjectClassName", () -> "Ship");
    arguments.put(String.class, "Vasa");
    arguments.put(LogicalTime.class, new Float64TimeFactory().makeTime(7));
    for (Class<?> type :
        List.of(
            InteractionClassHandle.class, ObjectClassHandle.class, ObjectInstanceHandle.class)) {
      arguments.put(type, standIn(type, new Object()));
    }
    for (Class<?> type : List.of(ParameterHandleValueMap.class, AttributeHandleValueMap.class)) {
      arguments.put(type, standIn(type, Map.of()));
    }
    RTIambassador standard =
        proxy(
            RTIambassador.class,
            (self, method, args) -> {
              calls.add(method.getName());
              if (method.getName().equals("connect")) {
                standardCallbacks = (FederateAmbassador) args[0];
              }
              return services.getOrDefault(method.getName(), () -> null).call();
            });
    rti = RTIAmbassador.connect(standard, "", recorder);
  }

  @Test
  void takesEveryOverloadOfEachCallback() throws Exception {
    overloads("receiveInteraction").forEach(this::queue);
    overloads("discoverObjectInstance").forEach(this::queue);
    overloads("reflectAttributeValues").forEach(this::queue);
    for (Method remove : overloads("removeObjectInstance")) {
      queue(remove);
      queue(overloads("discoverObjectInstance").get(0));
    }
    assertThat(recorder.take(rti, 14))
        .containsExactly(
            "receive Radio {} NaN",
            "receive Radio {} 7.0",
            "receive Radio {} 7.0",
            "discover Vasa Ship",
            "discover Vasa Ship",
            "reflect Vasa {} NaN",
            "reflect Vasa {} 7.0",
            "reflect Vasa {} 7.0",
            "remove Vasa NaN",
            "discover Vasa Ship",
            "remove Vasa 7.0",
            "discover Vasa Ship",
            "remove Vasa 7.0",
            "discover Vasa Ship");
    assertThat(calls).containsOnlyOnce("getInteractionClassName", "getObjectClassName");
  }

  @Test
  void aTickLooksPastCallbacksThatTheCompactApiDoesNotHave() throws Exception {
    queue(overloads("turnInteractionsOn").get(0));
    queue(overloads("timeAdvanceGrant").get(0));
    queue(overloads("turnInteractionsOff").get(0));
    assertThat(rti.tick(Duration.ZERO)).isTrue();
    assertThat(recorder.take()).containsExactly("grant 7.0");
    assertThat(rti.tick(Duration.ZERO)).isFalse();
  }

  @Test
  void createsAgainWhenTheFederationIsDestroyedBeforeTheJoin() throws Exception {
    failOnce("createFederationExecution", new FederationExecutionAlreadyExists("F"));
    failOnce("joinFederationExecution", new FederationExecutionDoesNotExist("F"));
    calls.clear();
    rti.createOrJoin("F", "A", TimeType.FLOAT64);
    assertThat(calls)
        .containsExactly(
            "createFederationExecution",
            "joinFederationExecution",
            "createFederationExecution",
            "joinFederationExecution");
  }

  @Test
  void disconnectsEvenWhenResigningFails() throws Exception {
    rti.joinFederationExecution("F", "A");
    failOnce("resignFederationExecution", new RTIinternalError("broken"));
    assertThatThrownBy(rti::close).hasMessage("broken");
    rti.close();
    assertThat(calls).endsWith("resignFederationExecution", "disconnect");
  }

  @Test
  void aLossEndsEveryWaitThoughEvokingGoesOnWorking() throws Exception {
    rti.joinFederationExecution("F", "A");
    queue(overloads("connectionLost").get(0));
    assertThatThrownBy(rti::tick).isInstanceOf(NotConnected.class).hasMessageContaining("Vasa");
    assertThatThrownBy(rti::enableTimeConstrained).isInstanceOf(NotConnected.class);
    services.put(
        "disconnect",
        () -> {
          throw new RTIinternalError("no socket");
        });
    rti.close();
    assertThat(calls).doesNotContain("resignFederationExecution");
  }

  @Test
  void anInterruptReportedAsAnErrorIsStillAnInterrupt() {
    services.put(
        "evokeCallback",
        () -> {
          Thread.currentThread().interrupt();
          throw new RTIinternalError("interrupted");
        });
    assertThatThrownBy(rti::tick).isInstanceOf(InterruptedException.class);
  }

  @Test
  void synchronizesWhenTheRefusalOvertakesTheAnnouncement() throws Exception {
    queue(overloads("synchronizationPointRegistrationFailed").get(0));
    queue(overloads("announceSynchronizationPoint").get(0));
    services.put(
        "synchronizationPointAchieved",
        () -> {
          queue(overloads("federationSynchronized").get(0));
          return null;
        });
    assertThat(rti.synchronize("Vasa")).isEmpty();
    assertThat(recorder.take()).containsExactly("announce Vasa", "synchronized Vasa []");
  }

  private void failOnce(String service, Exception failure) {
    services.put(
        service,
        () -> {
          services.remove(service);
          throw failure;
        });
  }

  private void queue(Method callback) {
    Object[] args = Arrays.stream(callback.getParameterTypes()).map(arguments::get).toArray();
    callbacks.add(() -> callback.invoke(standardCallbacks, args));
  }

  private static List<Method> overloads(String callback) {
    return Arrays.stream(FederateAmbassador.class.getMethods())
        .filter(method -> method.getName().equals(callback))
        .sorted(Comparator.comparingInt(Method::getParameterCount))
        .toList();
  }

  private static Object standIn(Class<?> type, Object target) {
    return proxy(type, (self, method, args) -> method.invoke(target, args));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
