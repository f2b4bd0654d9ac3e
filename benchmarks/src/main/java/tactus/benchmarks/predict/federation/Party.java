package tactus.benchmarks.predict.federation;

import tactus.benchmarks.predict.machine.Strand;

/** A federate or the executive, as a place on the network with a thread. */
record Party(String name, int host, Strand strand) {}
