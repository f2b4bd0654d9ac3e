package tactus.core.status;

import tactus.core.federation.Federation;
import tactus.core.save.Restoring;
import tactus.core.save.Saving;
import tactus.core.synchronization.SynchronizationPoints;
import tactus.core.time.TimeManagement;

/** The service groups in which something may wait. */
public record Watched(
    Federation federation,
    TimeManagement time,
    SynchronizationPoints points,
    Saving saving,
    Restoring restoring) {}
