package tactus.emulator.wrapper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tactus.emulator.control.MessageText;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Translator;

class WrapperTest {
  private static Translator wrapper(String text) throws InputException {
    return Wrapper.in(Section.parse(Path.of("f"), "wrapper: {" + text + "}", "wrapper")).get();
  }

  private static Entity car(Map<String, String> attributes) {
    return new Entity("car", "car", List.of("B"), List.of("A"), attributes);
  }

  @Test
  void textsBecomeNumbersAndComeBack() throws Exception {
    Translator wrapper =
        wrapper("numbers-only: true, rename: {colour: a1}, codes: {colour: {red: 7}}");
    Entity blue = car(Map.of("colour", "blue: dark, 5%", "doors", "4", "make", "Volvo"));
    assertThat(MessageText.parseEntity(MessageText.format(blue))).isEqualTo(blue);
    assertThat(wrapper.inward(blue).attributes())
        .isEqualTo(Map.of("a1", "8", "doors", "4", "make", "1"));
    assertThat(wrapper.outward(wrapper.inward(blue))).isEqualTo(blue);
    assertThat(wrapper.outward(car(Map.of("a1", "7.0"))).attributes())
        .isEqualTo(Map.of("colour", "red"));
  }

  @Test
  void whatCouldNotBePutBackIsRefused() throws Exception {
    Translator wrapper = wrapper("numbers-only: true, rename: {colour: a1}");
    wrapper.inward(car(Map.of("colour", "blue", "size", "4")));
    assertThatThrownBy(() -> wrapper.outward(car(Map.of("a1", "2"))))
        .hasMessageContaining("the code 2, which stands for no text");
    assertThatThrownBy(() -> wrapper.inward(car(Map.of("size", "large"))))
        .hasMessageContaining("list it under 'codes'");
    assertThatThrownBy(() -> wrapper.inward(car(Map.of("a1", "1"))))
        .hasMessageContaining("rename it too");
  }
}
