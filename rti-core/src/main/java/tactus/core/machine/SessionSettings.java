package tactus.core.machine;

import tactus.core.fom.ModuleLimits;

/**
 * Those of the executive's timers and limits that can change what a core does. {@code Timers} and
 * {@code Limits} say what each means.
 */
public record SessionSettings(
    long closedNanos,
    long closedOtherNanos,
    long silentNanos,
    long firstMessageNanos,
    int messageBytes,
    long historyBytes,
    ModuleLimits modules) {}
