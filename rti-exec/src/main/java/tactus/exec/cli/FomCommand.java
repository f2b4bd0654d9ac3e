package tactus.exec.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tactus.core.exception.ExceptionName;
import tactus.core.exception.ServiceException;
import tactus.core.fom.Fdd;
import tactus.core.fom.Messages;
import tactus.core.fom.ModuleSource;
import tactus.core.model.Attribute;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;
import tactus.core.model.Order;
import tactus.core.model.Parameter;
import tactus.core.model.StandardNames;
import tactus.core.model.Transportation;
import tactus.text.FileErrors;

/** {@code tactus fom}: merges modules just as the executive would, and shows the result. */
@Command(
    name = "fom",
    description = {
      "Check and merge FOM modules, and print the class tree.",
      "Reads HLA 1.3 .fed files and IEEE 1516-2000, 2010 and 2025 XML, in any order and mix."
    },
    footer = {"", "Example:", "  tactus fom Vehicles.xml Radio.xml"},
    sortOptions = false)
public final class FomCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The modules of one federation.")
  private List<Path> files = List.of();

  @Option(
      names = "--mim",
      paramLabel = "FILE",
      description = "A MIM that extends the standard one.")
  private @Nullable Path mim;

  @Option(names = "--all", description = "Also show the management classes that no file names.")
  private boolean all;

  @Option(names = "--xml", description = "Print the merged model as XML instead of the tree.")
  private boolean xml;

  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() {
    var commandLine = Objects.requireNonNull(spec).commandLine();
    PrintWriter out = commandLine.getOut();
    PrintWriter err = commandLine.getErr();
    try {
      Fdd fdd =
          Fdd.create(files.stream().map(FomCommand::read).toList(), mim == null ? null : read(mim));
      fdd.warnings().forEach(warning -> err.println("warning: " + warning));
      if (xml) {
        out.print(ascii(fdd.toXml()));
      } else {
        printTree(fdd, out);
      }
      return 0;
    } catch (ServiceException e) {
      err.println("error: " + e.details());
      return 1;
    } finally {
      err.flush();
      out.flush();
    }
  }

  private static ModuleSource read(Path file) {

    try (InputStream in = Files.newInputStream(file)) {
      // One byte past the limit is enough for the module to be refused.
      return new ModuleSource(file.toString(), in.readNBytes(ModuleSource.MAX_BYTES + 1));
    } catch (IOException e) {
      String problem =
          Files.isDirectory(file) ? "this is a directory; name its files" : FileErrors.reason(e);
      throw ExceptionName.COULD_NOT_OPEN_FOM.because(Messages.printable(file + ": " + problem));
    }
  }

  /**
   * Character references keep the XML true to its declaration, whatever the terminal's encoding.
   */
  private static String ascii(String xml) {
    var result = new StringBuilder();
    xml.codePoints().forEach(c -> result.append(c < 0x80 ? Character.toString(c) : "&#" + c + ";"));
    return result.toString();
  }

  /** A class's lines of output, and the names that lead to it from the root. */
  private record Branch(List<String> path, String details, List<String> members) {}

  private void printTree(Fdd fdd, PrintWriter out) {
    ObjectModel model = fdd.model();
    Set<String> declared = fdd.declaredClasses();
    List<Branch> objects = new ArrayList<>();
    for (ObjectClass type : model.objectClasses()) {
      if (all || declared.contains(type.name())) {
        objects.add(branch(model, type));
      }
    }
    List<Branch> interactions = new ArrayList<>();
    for (InteractionClass type : model.interactionClasses()) {
      if (all || declared.contains(type.name())) {
        interactions.add(branch(model, type));
      }
    }
    print(objects, out);
    print(interactions, out);
    out.println(
        count(objects.size(), "object class")
            + ", "
            + count(interactions.size(), "interaction class"));
  }

  private static Branch branch(ObjectModel model, ObjectClass type) {
    ObjectClass parent = type.parent();
    List<String> members = new ArrayList<>();
    for (Attribute attribute : type.attributes()) {
      if (parent == null || parent.attribute(attribute.handle()) == null) {
        members.add(
            member(attribute.name(), attribute.dataType())
                + delivery(
                    model, attribute.transportation(), attribute.order(), attribute.dimensions()));
      }
    }
    for (int handle : type.directedInteractions()) {
      if (parent == null || !parent.directedInteractions().contains(handle)) {
        members.add("> " + model.interactionClass(handle) + " (directed)");
      }
    }
    return new Branch(path(type.name()), "", members);
  }

  private static Branch branch(ObjectModel model, InteractionClass type) {
    InteractionClass parent = type.parent();
    List<String> members = new ArrayList<>();
    for (Parameter parameter : type.parameters()) {
      if (parent == null || parent.parameter(parameter.handle()) == null) {
        members.add(member(parameter.name(), parameter.dataType()));
      }
    }
    return new Branch(
        path(type.name()),
        delivery(model, type.transportation(), type.order(), type.dimensions()),
        members);
  }

  private static List<String> path(String qualifiedName) {
    return List.of(qualifiedName.split("\\.", -1));
  }

  private static String member(String name, String dataType) {
    return "- "
        + name
        + (dataType.equals(StandardNames.NOT_APPLICABLE)
            ? ""
            : ": " + Messages.printable(dataType));
  }

  private static String delivery(
      ObjectModel model, Transportation transportation, Order order, Set<Integer> dimensions) {
    String names =
        dimensions.stream()
            .map(handle -> model.dimensions().get(handle - 1).name())
            .sorted()
            .collect(Collectors.joining(" "));
    return " (%s, %s%s)"
        .formatted(
            transportation.name(),
            order == Order.RECEIVE ? "Receive" : "TimeStamp",
            names.isEmpty() ? "" : ", dimensions " + names);
  }

  private static void print(List<Branch> branches, PrintWriter out) {
    // No name holds a NUL, so this puts each class straight after its parent, siblings by name.
    branches.sort(Comparator.comparing(branch -> String.join("\0", branch.path())));
    for (Branch branch : branches) {
      int depth = branch.path().size() - 1;
      String indent = "  ".repeat(depth);
      out.println(indent + branch.path().get(depth) + branch.details());
      branch.members().forEach(member -> out.println(indent + "  " + member));
    }
    out.println();
  }

  private static String count(int number, String what) {
    return number + " " + what + (number == 1 ? "" : "es");
  }
}
