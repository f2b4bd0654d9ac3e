package tactus.core.management;

import tactus.core.federation.Federation;
import tactus.core.object.Visibility;
import tactus.core.ownership.Transfers;
import tactus.core.save.Saving;
import tactus.core.support.Switches;
import tactus.core.synchronization.SynchronizationPoints;
import tactus.core.time.TimeManagement;

/** The parts of a federation that the MOM describes and adjusts. */
public record Parts(
    Federation federation,
    Visibility visibility,
    Transfers transfers,
    SynchronizationPoints points,
    TimeManagement time,
    Saving saving,
    Switches switches) {}
