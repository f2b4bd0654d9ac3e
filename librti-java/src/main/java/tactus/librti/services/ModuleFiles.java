package tactus.librti.services;

import static java.nio.charset.StandardCharsets.UTF_8;
import static tactus.core.exception.ExceptionName.COULD_NOT_OPEN_FOM;
import static tactus.core.exception.ExceptionName.COULD_NOT_OPEN_MIM;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ExceptionName;
import tactus.core.fedpro.FileFomModule;
import tactus.core.fedpro.FomModule;
import tactus.core.fedpro.FomModuleSet;
import tactus.core.wire.Designators;
import tactus.core.wire.Frames;

/** Reads FOM modules here, since the executive never opens what a client names. */
final class ModuleFiles {
  private ModuleFiles() {}

  static FomModuleSet read(URL @Nullable [] modules) {
    FomModuleSet.Builder set = FomModuleSet.newBuilder();
    for (URL module : modules == null ? new URL[0] : modules) {
      set.addFomModule(read(module, COULD_NOT_OPEN_FOM));
    }
    return set.build();
  }

  static FomModule readMim(URL mim) {
    // The executive refuses the standard MIM's designator, which names no file.
    return Designators.isStandardMim(mim.toString())
        ? FomModule.newBuilder().setUrl(mim.toString()).build()
        : read(mim, COULD_NOT_OPEN_MIM);
  }

  private static FomModule read(@Nullable URL module, ExceptionName failure) {
    if (module == null) {
      throw failure.because("the module's URL is null; was a resource not found?");
    }
    try (InputStream in = module.openStream()) {
      // One byte past the limit is enough for the call to be refused.
      ByteString content = ByteString.copyFrom(in.readNBytes(Frames.MAX_SIZE + 1));
      return FomModule.newBuilder()
          .setFile(FileFomModule.newBuilder().setName(nameOf(module)).setContent(content))
          .build();
    } catch (IOException | IllegalArgumentException e) {
      throw failure.because("cannot open " + module + ": " + e.getMessage());
    }
  }

  private static String nameOf(URL module) {
    String path = module.getPath();
    String name = path.substring(path.lastIndexOf('/') + 1);
    try {
      return java.net.URLDecoder.decode(name.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEscaped) {
      return name;
    }
  }
}
