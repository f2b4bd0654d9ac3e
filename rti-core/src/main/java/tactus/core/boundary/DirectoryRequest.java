package tactus.core.boundary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.FomModule;

/** What a call asks of the directory of federations, which all cores share. */
public sealed interface DirectoryRequest {
  /**
   * Creates a federation.
   *
   * @param time the name of the time implementation, which may be empty
   */
  record Create(String federation, List<FomModule> modules, @Nullable FomModule mim, String time)
      implements DirectoryRequest {}

  /** Destroys a federation. */
  record Destroy(String federation) implements DirectoryRequest {}

  /** Lists the federations. */
  record ListFederations() implements DirectoryRequest {}

  /** Lists the federates of a federation. */
  record ListMembers(String federation) implements DirectoryRequest {}

  /** Keeps a federation from being destroyed, until {@link Output.LeftFederation}. */
  record Enter(String federation) implements DirectoryRequest {}
}
