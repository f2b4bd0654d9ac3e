package tactus.core.fom;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import tactus.core.exception.ExceptionName;
import tactus.core.exception.Sizes;
import tactus.core.fedpro.FomModule;
import tactus.text.Decoded;

/** A FOM module or MIM as it was supplied: its designator and its bytes. Immutable. */
public final class ModuleSource {
  /** The most bytes that one module may have by default, once unzipped. */
  public static final int MAX_BYTES = 16 << 20;

  /** The most bytes that a federation's modules may have together, once unzipped. */
  public static final int MAX_TOTAL_BYTES = 64 << 20;

  private final String designator;
  private final byte[] content;

  private final ModuleLimits limits;

  public ModuleSource(String designator, byte[] content) {
    this(designator, content, ModuleLimits.DEFAULT);
  }

  /** Makes a module that is to be read within {@code limits}. */
  public ModuleSource(String designator, byte[] content, ModuleLimits limits) {
    this.limits = limits;
    this.designator = designator;
    this.content = content.clone();
  }

  /**
   * Unpacks a FOM module that came over the wire. A URL is never opened.
   *
   * @throws tactus.core.exception.ServiceException {@code CouldNotOpenFOM} for a URL; {@code
   *     ErrorReadingFOM} for a damaged archive or one past {@link #MAX_BYTES}
   */
  public static ModuleSource of(FomModule module) {
    return allOf(List.of(module)).get(0);
  }

  /** As {@link #of}, but throws {@code CouldNotOpenMIM} and {@code ErrorReadingMIM}. */
  public static ModuleSource ofMim(FomModule module) {
    return ofMim(module, ModuleLimits.DEFAULT);
  }

  public static ModuleSource ofMim(FomModule module, ModuleLimits limits) {
    // Before it is opened, since a designator that a client could not read arrives as a bare URL.
    StandardMim.checkIsOther(module.hasFile() ? module.getFile().getName() : module.getUrl());
    return unpack(
        module, limits, ExceptionName.COULD_NOT_OPEN_MIM, ExceptionName.ERROR_READING_MIM);
  }

  /** As {@link #of} for a call's modules, and stops unzipping at {@link #MAX_TOTAL_BYTES}. */
  public static List<ModuleSource> allOf(List<FomModule> modules) {
    return allOf(modules, ModuleLimits.DEFAULT);
  }

  public static List<ModuleSource> allOf(List<FomModule> modules, ModuleLimits limits) {
    List<ModuleSource> sources = new ArrayList<>();
    long total = 0;
    for (FomModule module : modules) {
      ModuleSource source =
          unpack(module, limits, ExceptionName.COULD_NOT_OPEN_FOM, ExceptionName.ERROR_READING_FOM);
      total = source.addSizeTo(total);
      sources.add(source);
    }
    return List.copyOf(sources);
  }

  public String designator() {
    return designator;
  }

  /** Returns a copy of the bytes. */
  public byte[] content() {
    return content.clone();
  }

  /** Returns the content as text, whatever its encoding, without a byte-order mark. */
  public String text() {
    return Decoded.of(content).text();
  }

  /** Returns the bytes themselves, which the caller must not change. */
  byte[] bytes() {
    return content;
  }

  /** Returns the size of a set of modules once this one is in it, if that is within the limit. */
  long addSizeTo(long total) {
    if (total + content.length > MAX_TOTAL_BYTES) {
      throw ExceptionName.ERROR_READING_FOM.because(
          Messages.printable(designator)
              + ": with this module, the federation's modules are larger than the limit of "
              + (MAX_TOTAL_BYTES >> 20)
              + " MiB");
    }
    return total + content.length;
  }

  int maxDepth() {
    return limits.depth();
  }

  void checkSize(ExceptionName unreadable) {
    if (content.length > limits.bytes()) {
      throw unreadable.because(
          Messages.printable(designator)
              + ": the module is larger than the limit of "
              + Sizes.format(limits.bytes()));
    }
  }

  private static ModuleSource unpack(
      FomModule module, ModuleLimits limits, ExceptionName unopenable, ExceptionName unreadable) {
    ModuleSource source;
    if (module.hasFile()) {
      source =
          new ModuleSource(
              module.getFile().getName(), module.getFile().getContent().toByteArray(), limits);
    } else if (module.hasCompressedModule()) {
      source = unzip(module.getCompressedModule().toByteArray(), limits, unreadable);
    } else if (module.hasUrl()) {
      throw unopenable.because(
          Messages.printable(module.getUrl())
              + ": the federate sent only this name, and the executive opens no file or URL;"
              + " check that it is a local file that the federate can read");
    } else {
      throw unopenable.because("a module has neither content nor a name");
    }
    source.checkSize(unreadable);
    return source;
  }

  private static ModuleSource unzip(byte[] archive, ModuleLimits limits, ExceptionName unreadable) {
    // Latin-1 applies only to names that are not flagged as UTF-8, and never fails.
    try (var zip =
        new ZipInputStream(new ByteArrayInputStream(archive), StandardCharsets.ISO_8859_1)) {
      ZipEntry entry = zip.getNextEntry();
      if (entry == null) {
        throw unreadable.because("a compressed module is not a ZIP archive, or is an empty one");
      }
      var source = new ModuleSource(entry.getName(), zip.readNBytes(limits.bytes() + 1), limits);
      source.checkSize(unreadable);
      if (zip.getNextEntry() != null) {
        throw unreadable.because(
            Messages.printable(entry.getName())
                + ": a compressed module must be the only entry of its ZIP archive");
      }
      return source;
    } catch (IOException | IllegalArgumentException e) {
      throw unreadable.because(
          "a compressed module is a damaged ZIP archive: "
              + Messages.printable(String.valueOf(e.getMessage())));
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ModuleSource that
        && designator.equals(that.designator)
        && Arrays.equals(content, that.content);
  }

  @Override
  public int hashCode() {
    return 31 * designator.hashCode() + Arrays.hashCode(content);
  }

  @Override
  public String toString() {
    return designator;
  }
}
