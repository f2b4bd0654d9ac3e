package tactus.emulator.modelfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tactus.emulator.input.InputException;
import tactus.emulator.model.Partitioning;

class ModelFileTest {
  private static final String MODEL =
      """
      components:
        In: {type: source, every: 1, count: 5, to: Work}
        Work: {type: centre, service: 2, to: Out}
        Out: {type: sink}
      partitions: {Here: [In, Work], There: [Out]}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      type: centre | type: sentre                     | m:3: 'type' cannot be 'sentre'; did you mean 'centre'?
      service:     | servise:                         | did you mean 'service'?
      service: 2   | service: {exponental: 2}         | did you mean 'exponential'?
      service: 2   | service: {uniform: [3, 1]}       | m:3: for 'uniform', the low end comes first
      service: 2   | service: {uniform: 3}            | m:3: write it as uniform: [LOW, HIGH]
      service: 2   | service: exp(2)                  | m:3: expected a number, or a distribution
      service: 2   | service: -2                      | m:3: 'service' must be a number from 0
      service: 2   | service: &a {by-class: {x: *a}}  | m:3: expected one distribution
      to: Out      | to: out                          | m:3: there is no component 'out'; did you mean 'Out'?
      to: Out      | to: Out.door                     | m:3: Out has no input 'door'
      to: Out      | to: In                           | m:3: In takes no entities
      to: Out      | to: [Out, Work]                  | m:3: say how to choose
      to: Out      | servers: 2                       | m:3: Work needs 'to'
      2, to: Out   | 0, to: Work                      | m:3: an entity would go round Work for ever
      to: Out      | to: Out, repairer: Out, repair: 1, fails-after: 1 | m:3: 'repairer' must name one pool
      count: 5,    | ""                               | m:2: In never stops
      type: sink   | type: java.lang.Thread           | m:4: java.lang.Thread does not implement
      type: sink   | type: no.Such                    | m:4: there is no class no.Such
      Out: {       | Work: {                          | m:4: 'Work' is given twice
      [In, Work]   | [In]                             | m:5: these are in no partition: Work
      [In, Work]   | [In, Work, Out]                  | m:5: Out is in a partition already
      [In, Work]   | [In, Wrok]                       | m:5: there is no component 'Wrok'; did you mean 'Work'?
      partitions   | format: 2 #                      | m:5: this version of Tactus reads only format 1
      """)
  void aMistakeHasItsLineAndASuggestion(String right, String wrong, String message) {
    assertThatThrownBy(() -> ModelFile.parse(Path.of("m"), MODEL.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void severalMistakesAreToldAtOnce() {
    assertThatThrownBy(
            () ->
                ModelFile.parse(
                    Path.of("m"), MODEL.replace("every", "evry").replace("sink", "snk")))
        .message()
        .hasLineCount(2);
  }

  @Test
  void lookaheadsAreDerivedAndAnAnswerHasNone() throws InputException {
    Partitioning layout =
        ModelFile.parse(
                Path.of("m"),
                MODEL.replace("to: Out", "to: {component: Out, delay: {uniform: [3, 9]}}"))
            .layout();
    assertThat(layout.narrowestFrom("Here")).contains(new Partitioning.Crossing("Work", "Out", 5));
    assertThat(layout.narrowestFrom("There")).isEmpty();
    layout =
        ModelFile.parse(
                Path.of("m"),
                MODEL
                    .replace("2,", "2, capacity: 1, when-full: block,")
                    .replace("Work], There: [", "], There: [Work, "))
            .layout();
    assertThat(layout.narrowestFrom("There")).contains(new Partitioning.Crossing("Work", "In", 0));
  }
}
