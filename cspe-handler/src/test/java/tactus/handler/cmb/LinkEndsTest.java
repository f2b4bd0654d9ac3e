package tactus.handler.cmb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Transfer;

class LinkEndsTest {
  private static Transfer transfer(double time, String name, String sender) {
    return new Transfer(time, new Entity(name, "work", List.of("Z"), List.of(sender)));
  }

  @Test
  void timestampsNeverFallAndNoNullMessageRepeatsOne() {
    List<String> lines = new ArrayList<>();
    OutgoingLink outlet = new OutgoingLink(lines::add);

    outlet.promise(10);
    outlet.promise(10);
    outlet.add(transfer(25, "late", "A"));
    outlet.add(transfer(20, "early", "A"));
    outlet.promise(20);
    outlet.promise(20);
    outlet.promise(30);

    assertThat(lines)
        .containsExactly(
            "null 10",
            "entity 20 name=early type=work to=Z via=A",
            "entity 25 name=late type=work to=Z via=A",
            "null 30");
    assertThat(outlet.nullMessages()).isEqualTo(2);
  }

  @Test
  void anEntityWaitsUntilEveryLinkHasPassedItsTime() throws IOException {
    IncomingLinks incoming = new IncomingLinks();
    incoming.open("A");
    incoming.open("B");

    incoming.onEntity("B", transfer(10, "b", "B"));
    incoming.onTimestamp("B", 20);
    incoming.onTimestamp("A", 10);
    assertThat(incoming.safeTime()).isEqualTo(10);
    assertThat(incoming.takeSafeArrivals()).isEmpty();

    incoming.onEntity("A", transfer(10, "a", "A"));
    incoming.onTimestamp("A", 11);
    assertThat(incoming.takeSafeArrivals())
        .containsExactly(transfer(10, "a", "A"), transfer(10, "b", "B"));
    assertThatThrownBy(() -> incoming.onTimestamp("A", 5)).hasMessage("time 5 came after 11");
  }
}
