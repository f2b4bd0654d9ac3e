package tactus.librti.compact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.NotConnected;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class CompactFederationTest extends HarbourFixture {
  @Test
  void theLastToCloseDestroysTheFederation() throws Exception {
    RTIAmbassador first = join("first", heard);
    RTIAmbassador last = connect(heard);
    last.joinFederationExecution("Harbour", "last");
    first.close();
    first.close();
    last.awaitFederates(List.of("last"));
    last.close();
    assertThatThrownBy(() -> connect(heard).joinFederationExecution("Harbour", "late"))
        .isInstanceOf(FederationExecutionDoesNotExist.class);
    assertThatThrownBy(last::tick).isInstanceOf(NotConnected.class);
  }

  @Test
  void federatesMayComeAndGoAllAtOnce() throws Exception {
    inParallel(
        List.of("A", "B", "C", "D"),
        name -> {
          for (int round = 0; round < 25; round++) {
            join(name, new Recorder()).close();
          }
        });
    assertThatThrownBy(() -> connect(heard).joinFederationExecution("Harbour", "late"))
        .isInstanceOf(FederationExecutionDoesNotExist.class);
  }

  @Test
  void nobodyPassesAPointBeforeAllHaveReachedIt() throws Exception {
    List<String> names = List.of("A", "B", "C", "D");
    AtomicInteger arrivals = new AtomicInteger();
    inParallel(
        names,
        name -> {
          try (RTIAmbassador rti = join(name, new Recorder())) {
            rti.awaitFederates(names);
            for (int round = 1; round <= 50; round++) {
              arrivals.incrementAndGet();
              assertThat(rti.synchronize("same label")).isEmpty();
              assertThat(arrivals.get()).isGreaterThanOrEqualTo(round * names.size());
            }
          }
        });
  }

  @Test
  void aPointCanBeWorkedWithoutWaiting() throws Exception {
    RTIAmbassador rti = join("A", heard);
    rti.registerFederationSynchronizationPoint("go");
    rti.registerFederationSynchronizationPoint("go");
    assertThat(heard.take(rti, 2)).containsExactly("announce go", "refused go");
    rti.synchronizationPointAchieved("go");
    assertThat(heard.take(rti, 1)).containsExactly("synchronized go []");
  }

  @Test
  void aWaitThatRunsOutNamesWhoIsMissing() throws Exception {
    RTIAmbassador rti = join("A", heard);
    assertThatThrownBy(() -> rti.awaitFederates(List.of("B", "A", "C"), Duration.ofMillis(20)))
        .isInstanceOf(TimeoutException.class)
        .hasMessageEndingWith(": B, C");
    assertThat(rti.tick(Duration.ofMillis(20))).isFalse();
  }

  @Test
  void whatACallbackThrowsComesOutOfTheWait() throws Exception {
    Queue<Exception> failures =
        new ArrayDeque<>(List.of(new IllegalStateException("bug"), new IOException("disk")));
    RTIAmbassador rti =
        join(
            "A",
            new Recorder() {
              @Override
              public void timeAdvanceGrant(double time) throws Exception {
                throw failures.remove();
              }
            });
    rti.timeAdvanceRequest(1);
    assertThatThrownBy(rti::tick).isInstanceOf(IllegalStateException.class).hasMessage("bug");
    assertThat(rti.awaitTimeAdvanceGrant()).isEqualTo(1);
    rti.timeAdvanceRequest(2);
    assertThatThrownBy(rti::awaitTimeAdvanceGrant)
        .isInstanceOf(FederateInternalError.class)
        .hasCauseInstanceOf(IOException.class);
  }

  @Test
  void aLostConnectionEndsEveryWait() throws Exception {
    RTIAmbassador ticking = join("A", heard);
    RTIAmbassador synchronizing = join("B", new Recorder());
    RTIAmbassador awaiting = join("C", new Recorder());
    RTIAmbassador unaware = join("D", new Recorder());
    Future<?> point = threads.submit(() -> synchronizing.synchronize("never"));
    Future<?> peers = submit(() -> awaiting.awaitFederates(List.of("nobody")));
    assertThat(heard.take(ticking, 1)).containsExactly("announce never");
    exec.close();

    assertThatThrownBy(ticking::tick).isInstanceOf(NotConnected.class);
    assertThatThrownBy(ticking::tick).isInstanceOf(NotConnected.class);
    assertThatThrownBy(point::get).hasCauseInstanceOf(NotConnected.class);
    assertThatThrownBy(peers::get).hasCauseInstanceOf(NotConnected.class);
    unaware.close();
  }

  @Test
  void anInterruptEndsAWaitButNotTheClose() throws Exception {
    RTIAmbassador rti = join("A", heard);
    FutureTask<Void> wait =
        new FutureTask<>(
            () -> {
              rti.tick();
              return null;
            });
    Thread waiter = new Thread(wait);
    waiter.start();
    waiter.interrupt();
    assertThatThrownBy(wait::get).hasCauseInstanceOf(InterruptedException.class);

    Thread.currentThread().interrupt();
    rti.close();
    assertThat(Thread.interrupted()).isTrue();
    assertThatThrownBy(() -> connect(heard).joinFederationExecution("Harbour", "late"))
        .isInstanceOf(FederationExecutionDoesNotExist.class);
  }

  @Test
  void closingFromAnotherThreadEndsAWait() throws Exception {
    RTIAmbassador other = join("other", heard);
    RTIAmbassador rti = join("A", new Recorder());
    Future<?> wait = threads.submit(() -> rti.synchronize("never"));
    assertThat(heard.take(other, 1)).containsExactly("announce never");
    rti.close();
    assertThatThrownBy(wait::get).hasCauseInstanceOf(NotConnected.class);
  }

  private interface Task {
    void run() throws Exception;
  }

  private interface Role {
    void play(String federate) throws Exception;
  }

  private Future<?> submit(Task task) {
    return threads.submit(
        () -> {
          task.run();
          return null;
        });
  }

  private void inParallel(List<String> federates, Role role) throws Exception {
    for (Future<?> done : federates.stream().map(name -> submit(() -> role.play(name))).toList()) {
      done.get();
    }
  }
}
