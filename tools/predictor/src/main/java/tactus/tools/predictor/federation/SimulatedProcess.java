package tactus.tools.predictor.federation;

import tactus.tools.predictor.machine.SimulatedThread;

/** A federate or the executive, as a place on the network with a thread. */
record SimulatedProcess(String name, int host, SimulatedThread thread) {}
