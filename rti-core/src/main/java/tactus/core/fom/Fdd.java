package tactus.core.fom;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ExceptionName;
import tactus.core.exception.ServiceException;
import tactus.core.model.Envelope;
import tactus.core.model.ModelTables;
import tactus.core.model.ObjectModel;

/**
 * A federation's FOM Document Data: its MIM and FOM modules, merged. Immutable.
 *
 * <p>Methods that read modules throw a {@link ServiceException} whose details start with the file
 * and line: {@code ErrorReadingFOM} or {@code ErrorReadingMIM} for a fault in a module, and {@code
 * InconsistentFOM} where two definitions conflict.
 */
public final class Fdd {
  /** The most FOM modules that one federation may have, repeats apart. */
  public static final int MAX_MODULES = 1000;

  private static final Envelope ENVELOPE = new Envelope('F', 1);

  /** Clients lose the order in which a federate listed its modules, so we impose one. */
  private static final Comparator<ModuleSource> MERGE_ORDER =
      Comparator.comparing(ModuleSource::designator)
          .thenComparing(ModuleSource::bytes, Arrays::compare);

  private static final Fdd STANDARD = standard(StandardMim.outline());

  private final Definition document;
  private final @Nullable ModuleSource mim;
  private final List<ModuleSource> modules;
  private final boolean has2025Module;
  private final Warnings mergeWarnings;
  private final List<String> warnings;
  private final ObjectModel model;

  private Fdd(
      Definition document,
      @Nullable ModuleSource mim,
      List<ModuleSource> modules,
      boolean has2025Module,
      Warnings mergeWarnings,
      ModelTables earlierHandles) {
    this.document = document;
    this.mim = mim;
    this.modules = List.copyOf(modules);
    this.has2025Module = has2025Module;
    this.mergeWarnings = mergeWarnings;
    // The linker's warnings are made afresh, since a later module may define what was missing.
    Warnings all = mergeWarnings.copy();
    model = Linker.link(document, earlierHandles, all);
    warnings = all.toList();
  }

  static Fdd standard(String outline) {
    return new Fdd(
        StandardMim.document(outline), null, List.of(), false, new Warnings(), Linker.NO_HANDLES);
  }

  /**
   * Merges a new federation's modules. The order of the list does not matter.
   *
   * @param mim a MIM whose additions to the built-in one are merged first, or null
   * @throws ServiceException also {@code DesignatorIsHLAstandardMIM}, if the MIM has that name
   */
  public static Fdd create(List<ModuleSource> modules, @Nullable ModuleSource mim) {
    if (mim != null) {
      StandardMim.checkIsOther(mim.designator());
    }
    return STANDARD.merge(mim, STANDARD.unseen(modules), STANDARD.model.tables());
  }

  /**
   * Returns this FDD with more modules, and with every existing handle unchanged. A module whose
   * bytes are here already is a repeat; if all are, the result is {@code this}.
   */
  public Fdd with(List<ModuleSource> more) {
    List<ModuleSource> unseen = unseen(more);
    return unseen.isEmpty() ? this : merge(null, unseen, model.tables());
  }

  private List<ModuleSource> unseen(List<ModuleSource> candidates) {
    List<ModuleSource> unseen = new ArrayList<>();
    if (!candidates.isEmpty()) {
      Set<ByteBuffer> seen = new LinkedHashSet<>();
      modules.forEach(module -> seen.add(ByteBuffer.wrap(module.bytes())));
      for (ModuleSource module : candidates.stream().sorted(MERGE_ORDER).toList()) {
        if (seen.add(ByteBuffer.wrap(module.bytes()))) {
          unseen.add(module);
        }
      }
    }
    return unseen;
  }

  private Fdd merge(@Nullable ModuleSource newMim, List<ModuleSource> more, ModelTables handles) {
    List<ModuleSource> all = new ArrayList<>(modules);
    all.addAll(more);
    if (all.size() > MAX_MODULES) {
      throw ExceptionName.ERROR_READING_FOM.because(
          "the federation would have more than the limit of " + MAX_MODULES + " modules");
    }
    long size = 0;
    for (ModuleSource module : all) {
      size = module.addSizeTo(size);
    }
    Definition merged = document.copy(null);
    Warnings found = mergeWarnings.copy();
    boolean is2025 = has2025Module;
    if (newMim != null) {
      is2025 |= mergeModule(newMim, ExceptionName.ERROR_READING_MIM, merged, found);
    }
    for (ModuleSource module : more) {
      is2025 |= mergeModule(module, ExceptionName.ERROR_READING_FOM, merged, found);
    }
    return new Fdd(merged, newMim != null ? newMim : mim, all, is2025, found, handles);
  }

  /** Returns whether the module is of the 2025 edition. */
  private static boolean mergeModule(
      ModuleSource source, ExceptionName unreadable, Definition merged, Warnings found) {
    Element module = ModuleReader.read(source, unreadable, found);
    Merger.merge(module, merged, found);
    Leftovers.report(module, found);
    return module.textOf(XmlReader.NAMESPACE).contains("1516-202");
  }

  public ObjectModel model() {
    return model;
  }

  /** Returns the FOM modules, without repeats: call by call, and within a call by designator. */
  public List<ModuleSource> modules() {
    return modules;
  }

  /** Returns the MIM that was supplied, or else the built-in one as XML, named HLAstandardMIM. */
  public ModuleSource mim() {
    return mim != null ? mim : StandardSource.XML;
  }

  /** Returns what is doubtful but does no harm, one line each, starting with file and line. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Returns the qualified names of the two roots and of the classes that the supplied files name:
   * all but those that only the built-in MIM has.
   */
  public Set<String> declaredClasses() {
    Set<String> names = new LinkedHashSet<>();
    document.parts().forEach(root -> addDeclared(root, true, names));
    return Collections.unmodifiableSet(names);
  }

  private static void addDeclared(Definition type, boolean isRoot, Set<String> names) {
    if (type.kind.isClass() && (isRoot || type.mention != null)) {
      names.add(type.qualifiedName());
      type.parts().forEach(part -> addDeclared(part, false, names));
    }
  }

  /** Returns the merged FDD as XML: in the 2025 namespace if any module is, else in 2010's. */
  public String toXml() {
    return XmlWriter.write(document, "Current FDD", "FOM", has2025Module);
  }

  /** Returns a versioned form for saves, which holds the supplied files and every handle. */
  public byte[] encode() {
    return ENVELOPE.seal(
        out -> {
          out.writeByteArrayNoTag(model.encode());
          write(mim == null ? List.of() : List.of(mim), out);
          write(modules, out);
        });
  }

  /**
   * Returns the FDD that {@link #encode} wrote, with the same handles. What the built-in MIM has
   * gained since then gets new ones.
   *
   * @throws ServiceException {@code RTIinternalError}, if the bytes are damaged or of an unknown
   *     version
   */
  public static Fdd decode(byte[] encoded) {
    return STANDARD.restore(encoded);
  }

  /** Merges an encoded FDD's files into this one, which holds only a built-in MIM. */
  Fdd restore(byte[] encoded) {
    try {
      CodedInputStream in = ENVELOPE.open(encoded);
      ModelTables handles = ObjectModel.decode(in.readByteArray()).tables();
      List<ModuleSource> mims = read(in);
      return merge(mims.isEmpty() ? null : mims.get(0), read(in), handles);
    } catch (IOException | ServiceException e) {
      throw ExceptionName.RTI_INTERNAL_ERROR.because(
          "the encoded FDD cannot be read: " + e.getMessage());
    }
  }

  private static void write(List<ModuleSource> sources, CodedOutputStream out) throws IOException {
    out.writeUInt32NoTag(sources.size());
    for (ModuleSource source : sources) {
      out.writeStringNoTag(source.designator());
      out.writeByteArrayNoTag(source.bytes());
    }
  }

  private static List<ModuleSource> read(CodedInputStream in) throws IOException {
    List<ModuleSource> sources = new ArrayList<>();
    for (int left = in.readUInt32(); left > 0; left--) {
      sources.add(new ModuleSource(in.readString(), in.readByteArray(), ModuleLimits.MOST));
    }
    return sources;
  }

  /** Written when first asked for, which most federations never do. */
  private static final class StandardSource {
    static final ModuleSource XML =
        new ModuleSource(
            StandardMim.DESIGNATOR,
            XmlWriter.write(STANDARD.document, StandardMim.DESIGNATOR, "FOM", false)
                .getBytes(UTF_8));
  }
}
