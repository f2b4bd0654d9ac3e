package tactus.tools.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

class NeedsTest {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final PrintStream log = new PrintStream(printed, true, UTF_8);

  @Test
  void whatIsMissingSkipsAContributorsTestAndSaysSo() {
    assertThatThrownBy(() -> Needs.lacks("Docker", false, log))
        .isInstanceOf(TestAbortedException.class);
    assertThat(printed.toString(UTF_8).lines()).containsExactly("Skipped: this test needs Docker");
  }

  @Test
  void whatIsMissingFailsInCi() {
    assertThatThrownBy(() -> Needs.lacks("Docker", true, log))
        .isInstanceOf(AssertionError.class)
        .hasMessage("CI must have Docker");
  }
}
