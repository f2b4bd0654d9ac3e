package tactus.emulator.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.ProtocolException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Times;
import tactus.emulator.transfer.Transfer;

class MessageTextTest {
  private static final int[] AWKWARD = "aB1*,=% +\t\r\n\\\"å日😀\0".codePoints().toArray();

  private static String name(Random random) {
    int[] points =
        random.ints(1 + random.nextInt(6), 0, AWKWARD.length).map(i -> AWKWARD[i]).toArray();
    return new String(points, 0, points.length);
  }

  @Test
  void everyNameAndTimeSurvives() throws ProtocolException {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double time = Math.scalb(random.nextDouble(), random.nextInt(160) - 80);
      Entity entity =
          new Entity(
              name(random),
              name(random),
              List.of(name(random), name(random)),
              List.of(name(random)));
      for (Message message :
          List.of(
              new Message.OutputEntity(new Transfer(time, entity)),
              new Message.AdvanceWithEntity(new Transfer(time, entity)),
              new Message.Hello(name(random), time),
              new Message.Output(time, OptionalDouble.of(time * 2)))) {
        String line = MessageText.format(message);
        assertThat(line).matches("[ -~]+");
        assertThat(MessageText.parse(line)).isEqualTo(message);
      }
    }
  }

  @Test
  void readsWhatOtherLanguagesPrint() throws ProtocolException {
    assertThat(MessageText.parse("output  10.0 next=Infinity\r"))
        .isEqualTo(new Message.Output(10, OptionalDouble.of(Times.NEVER)));
    assertThat(MessageText.parse("output 1e+02"))
        .isEqualTo(new Message.Output(100, OptionalDouble.empty()));
    assertThat(MessageText.parseEntity("via=A to=B,C type=å name=a+b%2a"))
        .isEqualTo(new Entity("a+b*", "å", List.of("B", "C"), List.of("A")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          jump 5                                  | there is no such message
          advance                                 | a time is missing
          advance -1                              | expected a number of 0 or more
          advance NaN                             | expected a number of 0 or more
          advance inf name=x type=t to=A via=B    | expected a number of 0 or more
          advance 5 name=x type=t to=A            | the field 'via' is missing
          advance 5 name=x type=t to= via=B       | each need at least one name
          advance 5 name=x% type=t to=A via=B     | two hexadecimal digits
          output 5 next=6 next=7                  | given twice
          output 5 next=6 colour=red              | 'colour' does not belong here
          start now                               | expected key=value
          hello 2 name=A lookahead=1 extra        | only version 1
          hello 1 name=A lookahead=-1             | a number of 0 or more
          """)
  void explainsALineThatItCannotRead(String line, String reason) {
    assertThatThrownBy(() -> MessageText.parse(line))
        .isInstanceOf(ProtocolException.class)
        .hasMessageContaining(line)
        .hasMessageContaining(reason);
  }
}
