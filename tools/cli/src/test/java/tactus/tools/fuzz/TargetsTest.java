package tactus.tools.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A quick, seeded stand-in for the fuzzer, which also keeps its targets working. */
class TargetsTest {
  @ParameterizedTest
  @ValueSource(strings = {"Frames", "Modules", "Saves", "Control", "Decoders"})
  void goodInputsAndDamagedOnesAreTakenOrRefused(String name) throws Exception {
    Method target =
        Class.forName(Targets.class.getName() + "$" + name)
            .getMethod("fuzzerTestOneInput", byte[].class);
    List<byte[]> seeds = Seeds.all().get(name);
    Random random = new Random(1516);

    for (int i = 0; i < 600; i++) {
      byte[] input = seeds.get(i % seeds.size()).clone();
      for (int damage = i < seeds.size() ? 0 : 1 + random.nextInt(2); damage > 0; damage--) {
        input[random.nextInt(input.length)] ^= (byte) (1 << random.nextInt(8));
      }

      assertThatCode(() -> target.invoke(null, (Object) input))
          .as("input %s of %s", i, name)
          .doesNotThrowAnyException();
    }
  }
}
