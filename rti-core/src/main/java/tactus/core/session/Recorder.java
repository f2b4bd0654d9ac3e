package tactus.core.session;

import org.jspecify.annotations.Nullable;
import tactus.core.boundary.Input;
import tactus.core.boundary.Output;
import tactus.core.federation.FederationSetup;
import tactus.core.machine.SessionSettings;

/**
 * Is shown all that enters and leaves an executive's cores, so that a test can play them again.
 * Inputs hold passwords and session IDs.
 */
public interface Recorder {
  /** Is shown one core's inputs and outputs, on that core's thread. It must change neither. */
  interface Track {
    /** Is called just before the input is applied. */
    void input(Input input);

    /** Is called just before the output is carried out. */
    void output(Output output);
  }

  /**
   * Begins the track of a new core. Any thread may call this.
   *
   * @param federation null for the lobby
   */
  Track begin(SessionSettings settings, @Nullable FederationSetup federation);
}
