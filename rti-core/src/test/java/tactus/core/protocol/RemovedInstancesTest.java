package tactus.core.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tactus.core.wire.Edition;
import tactus.core.wire.Frames;

/** Look-ups by a client that is still working through the callbacks before a removal. */
class RemovedInstancesTest {
  private final Stage stage = new Stage(Edition.HLA4, new Traffic());

  @BeforeEach
  void joinAndDeclare() {
    stage.act("join A B");
    stage.act("A publishObjectClassAttributes Ferry [Flag]");
    stage.act("B subscribeObjectClassAttributes Vessel [Flag]");
  }

  @Test
  void areAnsweredUntilTheCallbackBeforeTheRemovalIs() {
    register("Ada", "ada");
    stage.act("A updateAttributeValues ada [Flag:red] -");
    stage.act("A deleteObjectInstance ada -");

    stage.act("B getObjectInstanceName ada -> Ada");
    stage.act("A getObjectInstanceName ada ! ObjectInstanceNotKnown");
    stage.act("B localDeleteObjectInstance ada ! ObjectInstanceNotKnown");
    stage.peer("B").answerCallbacks(1);
    stage.act("B getKnownObjectClassHandle ada -> Vessel");
    stage.peer("B").answerCallbacks(1);
    stage.act("B getKnownObjectClassHandle ada ! ObjectInstanceNotKnown");
  }

  @Test
  void areRefusedAtOnceIfTheClientHasCaughtUp() {
    register("Ada", "ada");
    stage.peer("B").answerCallbacks(1);
    stage.act("A deleteObjectInstance ada -");

    stage.act("B getObjectInstanceName ada ! ObjectInstanceNotKnown");
  }

  @Test
  void endWithTheMembership() {
    register("Ada", "ada");
    stage.act("A deleteObjectInstance ada -");
    stage.act("B resignFederationExecution NO_ACTION");
    stage.act("B joinFederationExecution crew convoy -> *");

    stage.act("B getObjectInstanceName ada ! ObjectInstanceNotKnown");
  }

  @Test
  void forgetTheOldestIfTheClientNeverAnswers() {
    String longName = "x".repeat(100_000);
    for (int i = 0; i < 100; i++) {
      register(longName + i, "ferry" + i);
      stage.act("A deleteObjectInstance ferry" + i + " -");
    }

    stage.act("B getKnownObjectClassHandle ferry0 ! ObjectInstanceNotKnown");
    stage.act("B getKnownObjectClassHandle ferry50 -> Vessel");
    stage.act("B getKnownObjectClassHandle ferry99 -> Vessel");
  }

  @Test
  void compareSequenceNumbersAcrossTheirWrap() {
    assertThat(Frames.isBefore(Integer.MAX_VALUE, 0)).isTrue();
    assertThat(Frames.isBefore(0, Integer.MAX_VALUE)).isFalse();
    assertThat(Frames.isBefore(7, 7)).isFalse();
  }

  private void register(String name, String symbol) {
    stage.act("A reserveObjectInstanceName " + name);
    stage.act("A registerObjectInstanceWithName Ferry " + name + " -> @" + symbol);
  }
}
