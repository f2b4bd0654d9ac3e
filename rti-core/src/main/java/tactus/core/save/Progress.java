package tactus.core.save;

import java.util.List;
import tactus.core.federation.Federate;

/**
 * How far a save or a restore has come.
 *
 * @param awaited those that have their part still to do
 * @param changedNanos when it was asked for, or a federate last finished
 */
public record Progress(String label, List<Federate> awaited, long changedNanos) {}
