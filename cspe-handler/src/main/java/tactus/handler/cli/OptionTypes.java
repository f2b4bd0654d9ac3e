package tactus.handler.cli;

import java.net.InetSocketAddress;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;
import tactus.emulator.control.Addresses;
import tactus.emulator.control.MessageText;
import tactus.emulator.transfer.Times;
import tactus.handler.MiddlewareKind;

/** Reads the values of options, with messages for users rather than for Java programmers. */
public final class OptionTypes {
  private OptionTypes() {}

  /** The one of {@code choices} that prints as {@code text}, in any letter case. */
  public static <T> T choice(T[] choices, String text) {
    for (T choice : choices) {
      if (choice.toString().equalsIgnoreCase(text.strip())) {
        return choice;
      }
    }
    String names = Arrays.stream(choices).map(Object::toString).collect(Collectors.joining(", "));
    throw new TypeConversionException("expected one of " + names + ", but found '" + text + "'");
  }

  /** Picocli shows only a {@link TypeConversionException} without the name of its class. */
  private static <T> T parsed(String text, Function<String, T> parser) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  /** The name of a middleware. */
  public static final class MiddlewareName implements ITypeConverter<MiddlewareKind> {
    @Override
    public MiddlewareKind convert(String text) {
      return choice(MiddlewareKind.values(), text);
    }
  }

  /** A finite number of 0 or more. */
  public static final class Amount implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return parsed(text, Times::parse);
    }
  }

  /** A federate's name, escaped as in the control protocol and normalized as in a file. */
  static final class FederateName implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      String name = String.join(",", parsed(text.strip(), MessageText::parseNames));
      return Normalizer.normalize(name, Normalizer.Form.NFC);
    }
  }

  /** {@code HOST:PORT} or {@code PORT}. */
  static final class Address implements ITypeConverter<InetSocketAddress> {
    @Override
    public InetSocketAddress convert(String text) {
      return parsed(text, Addresses::parse);
    }
  }
}
