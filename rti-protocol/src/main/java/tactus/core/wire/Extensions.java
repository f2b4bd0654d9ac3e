package tactus.core.wire;

import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.Extension;
import tactus.core.fedpro.ExtensionSet;

/** How librti and the executive agree on what they add to the protocol. */
public final class Extensions {
  /** Fields from this number on are ours, not the standard's. */
  public static final int FIRST_FIELD = 1000;

  public static final ExtensionSet ALL =
      ExtensionSet.newBuilder()
          .addExtensions(Extension.FAST_PATH)
          .addExtensions(Extension.PROMPT_RESUME)
          .build();

  /** With prompt resume, each end acknowledges after at most this much, whatever else it sends. */
  public static final int ACKNOWLEDGE_BYTES = 512 << 10;

  private Extensions() {}

  public static boolean hasFastPath(ExtensionSet extensions) {
    return extensions.getExtensionsList().contains(Extension.FAST_PATH);
  }

  public static boolean hasPromptResume(ExtensionSet extensions) {
    return extensions.getExtensionsList().contains(Extension.PROMPT_RESUME);
  }

  /** Returns what the response to a connect agreed to. */
  public static ExtensionSet agreedIn(WireReader response) {
    while (response.hasMore()) {
      if (response.nextField() == CallResponse.AGREEDEXTENSIONS_FIELD_NUMBER) {
        return response.nested().parse(ExtensionSet.parser());
      }
      response.skip();
    }
    return ExtensionSet.getDefaultInstance();
  }
}
