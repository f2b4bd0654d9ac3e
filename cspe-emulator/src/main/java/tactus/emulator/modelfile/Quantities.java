package tactus.emulator.modelfile;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.input.Value;
import tactus.emulator.library.Distributions;
import tactus.emulator.library.Draw;
import tactus.emulator.model.Quantity;
import tactus.emulator.transfer.Numbers;
import tactus.emulator.transfer.Times;

/** Reads a quantity: a number, or a mapping such as {@code {exponential: 5, plus: 1}}. */
public final class Quantities {
  public static final double MOST = 1e12;

  private record Kind(String parameters, Function<double[], Quantity> make) {}

  private static final Map<String, Kind> KINDS =
      new TreeMap<>(
          Map.of(
              "exponential", new Kind("mean", p -> Distributions.exponential(p[0])),
              "uniform", new Kind("low, high", p -> Distributions.uniform(p[0], p[1])),
              "triangular",
                  new Kind(
                      "low, most likely, high", p -> Distributions.triangular(p[0], p[1], p[2])),
              "normal", new Kind("mean, standard deviation", p -> Distributions.normal(p[0], p[1])),
              "lognormal",
                  new Kind("mean, standard deviation", p -> Distributions.lognormal(p[0], p[1])),
              "gamma", new Kind("shape, mean", p -> Distributions.gamma(p[0], p[1])),
              "erlang", new Kind("stages, mean", p -> Distributions.gamma(p[0], p[1])),
              "weibull", new Kind("shape, scale", p -> Distributions.weibull(p[0], p[1])),
              "pareto", new Kind("shape, least", p -> Distributions.pareto(p[0], p[1])),
              "poisson", new Kind("mean", p -> Distributions.poisson(p[0]))));
  private static final List<String> FORMS =
      Stream.concat(KINDS.keySet().stream(), Stream.of("choice", "attribute", "by-class")).toList();

  private Quantities() {}

  public static Quantity read(Value value) throws InputException {
    return read(value, true);
  }

  private static Quantity read(Value value, boolean mayGoByClass) throws InputException {
    if (!value.isMapping()) {
      if (value.isList() || !Numbers.isNumber(value.text())) {
        throw value.error(
            "expected a number, or a distribution such as {exponential: 5} or {uniform: [1, 3]}");
      }
      return Quantity.of(value.number(0, MOST));
    }
    Section section =
        value.section(
            Stream.concat(FORMS.stream(), Stream.of("times", "plus")).toArray(String[]::new));
    List<String> forms = FORMS.stream().filter(section::has).toList();
    if (forms.size() != 1 || (section.has("by-class") && !mayGoByClass)) {
      throw value.error("expected one distribution, such as {exponential: 5}");
    }
    Value given = section.value(forms.get(0));
    try {
      return base(forms.get(0), given)
          .scaled(section.number("times", 0, MOST, 1), section.number("plus", 0, MOST, 0));
    } catch (IllegalArgumentException e) {
      throw given.error("for '" + forms.get(0) + "', " + e.getMessage());
    }
  }

  private static Quantity base(String form, Value given) throws InputException {
    Kind kind = KINDS.get(form);
    if (kind != null) {
      double[] parameters = new double[kind.parameters().split(",", -1).length];
      if (given.items().size() != parameters.length || given.isMapping()) {
        throw given.error(
            "write it as "
                + form
                + ": "
                + (parameters.length == 1 ? kind.parameters() : "[" + kind.parameters() + "]")
                    .toUpperCase(Locale.ROOT));
      }
      for (int i = 0; i < parameters.length; i++) {
        parameters[i] = given.items().get(i).number(0, MOST);
      }
      return kind.make().apply(parameters);
    } else if (form.equals("attribute")) {
      return Distributions.attribute(given.name());
    } else if (form.equals("choice")) {
      Map<Double, Double> weights = new LinkedHashMap<>();
      weightsOf(given)
          .forEach((text, weight) -> weights.merge(Times.parse(text), weight, Double::sum));
      return Distributions.choice(weights);
    }
    Map<String, Quantity> byClass = new HashMap<>();
    for (var entry : given.entries().entrySet()) {
      byClass.put(entry.getKey(), read(entry.getValue(), false));
    }
    return Distributions.byClass(byClass);
  }

  /**
   * Reads a value that may be a quantity or a text: a constant, a choice among texts, or the value
   * of an attribute.
   */
  static Draw readDraw(Value value) throws InputException {
    if (!value.isMapping()) {
      return Draw.of(value.name());
    }
    Optional<Value> choice = value.peek("choice");
    Optional<Value> attribute = value.peek("attribute");
    if (value.entries().size() == 1 && choice.isPresent()) {
      return Draw.choice(weightsOf(choice.get()));
    } else if (value.entries().size() == 1 && attribute.isPresent()) {
      String name = attribute.get().name();
      return (entity, random) -> entity.text(name);
    }
    return Draw.of(read(value));
  }

  private static Map<String, Double> weightsOf(Value choice) throws InputException {
    Map<String, Double> weights = new LinkedHashMap<>();
    if (choice.isList()) {
      for (Value item : choice.items()) {
        weights.merge(item.name(), 1.0, Double::sum);
      }
    } else {
      for (var entry : choice.entries().entrySet()) {
        weights.put(entry.getKey(), entry.getValue().number(0, MOST));
      }
    }
    return weights;
  }
}
