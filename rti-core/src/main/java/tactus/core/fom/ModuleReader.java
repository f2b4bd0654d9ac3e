package tactus.core.fom;

import tactus.core.exception.ExceptionName;
import tactus.text.BinaryFormats;
import tactus.text.Decoded;

/** Reads a module of any format, telling which by its content and never by its name. */
final class ModuleReader {
  private ModuleReader() {}

  static Element read(ModuleSource source, ExceptionName unreadable, Warnings warnings) {
    source.checkSize(unreadable);
    var origin = new Origin(source.designator(), unreadable, source.maxDepth());
    Decoded decoded = Decoded.of(source.bytes());
    String text = decoded.normalized();
    if (decoded.guessedLine() > 0) {
      warnings.add(
          origin.at(decoded.guessedLine()),
          "a byte is neither UTF-8 nor in a declared encoding; such bytes are read as"
              + " Windows-1252 (Latin-1)");
    }
    String start = text.stripLeading();
    if (start.isEmpty()) {
      throw origin.at(1).error("the module is empty");
    }
    return switch (start.charAt(0)) {
      case '<' -> XmlReader.read(text, origin);
      case '(', ';' -> FedReader.read(text, origin, warnings);
      default ->
          throw origin
              .at(lineAt(text, text.length() - start.length()))
              .error(whyNoModule(source.bytes(), start));
    };
  }

  private static String whyNoModule(byte[] bytes, String start) {
    if (start.startsWith("PK\3\4")) {
      return "this is a ZIP archive; unzip it, and give the module that it holds";
    }
    return "this is neither an XML object model nor a .fed file: "
        + BinaryFormats.nameOf(bytes)
            .map(format -> "it is " + format)
            .orElseGet(
                () -> "it starts with " + Messages.quoted(start.lines().findFirst().orElse("")));
  }

  private static int lineAt(String text, int offset) {
    return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
  }
}
