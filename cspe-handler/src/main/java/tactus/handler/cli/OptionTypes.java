package tactus.handler.cli;

import java.net.InetSocketAddress;
import java.text.Normalizer;
import java.util.Arrays;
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
      try {
        return Times.parse(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  /** A federate's name, escaped as in the control protocol and normalized as in a file. */
  static final class FederateName implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      try {
        String name = String.join(",", MessageText.parseNames(text.strip()));
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  /** {@code HOST:PORT} or {@code PORT}. */
  static final class Address implements ITypeConverter<InetSocketAddress> {
    @Override
    public InetSocketAddress convert(String text) {
      try {
        return Addresses.parse(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }
}
