package tactus.librti.engine;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.JoinResult;
import tactus.core.logicaltime.TimeKind;
import tactus.core.mirror.Mirror;
import tactus.core.model.ObjectModel;
import tactus.core.wire.Edition;
import tactus.core.wire.Handles;

/**
 * Whether the federate is joined, and its {@link Mirror} if it has one. Without one, the executive
 * answers every call, and must hear how far the callbacks have got.
 */
final class Membership {
  private enum State {
    OUTSIDE,
    /** The executive has revoked the mirror ahead of its response to the join. */
    JOINING_UNMIRRORED,
    MIRRORED,
    UNMIRRORED
  }

  private final Edition edition;
  private State state = State.OUTSIDE;
  private TimeKind timeKind = TimeKind.FLOAT64;
  private @Nullable Mirror mirror;

  /** Decoded only when it is needed, as one federate after another may change it by joining. */
  private @Nullable ByteString newModel;

  Membership(Edition edition) {
    this.edition = edition;
  }

  boolean isJoined() {
    return state == State.MIRRORED || state == State.UNMIRRORED;
  }

  /** Returns the kind of time of the federation that was last joined. */
  TimeKind timeKind() {
    return timeKind;
  }

  @Nullable Mirror mirror() {
    if (newModel != null && mirror != null) {
      mirror.setModel(takeModel());
    }
    return mirror;
  }

  void onJoined(JoinResult result, boolean fastPath) {
    timeKind = TimeKind.named(result.getLogicalTimeImplementationName());
    if (fastPath && state == State.OUTSIDE) {
      state = State.MIRRORED;
      mirror = new Mirror(Handles.of(result.getFederateHandle()), timeKind, takeModel(), edition);
    } else {
      state = State.UNMIRRORED;
    }
  }

  void onResigned() {
    state = State.OUTSIDE;
    mirror = null;
  }

  void onModelChanged(ByteString encoded) {
    newModel = encoded;
  }

  void onMirrorRevoked() {
    state = isJoined() ? State.UNMIRRORED : State.JOINING_UNMIRRORED;
    mirror = null;
  }

  private ObjectModel takeModel() {
    byte[] encoded = requireNonNull(newModel).toByteArray();
    newModel = null;
    return ObjectModel.decode(encoded);
  }
}
