package tactus.tools.predictor.federation;

import tactus.tools.predictor.machine.Strand;

/** A federate or the executive, as a place on the network with a thread. */
record Party(String name, int host, Strand strand) {}
