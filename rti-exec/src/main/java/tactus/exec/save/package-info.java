/**
 * Where an executive keeps saves and service reports: in files, or in memory.
 *
 * <p>Internal, except for {@link tactus.exec.save.SaveStore}.
 */
package tactus.exec.save;
