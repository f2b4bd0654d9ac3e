/**
 * Reads scenario files: the federates, the hosts and network, the costs, and the values to sweep.
 * Internal: not part of the released API.
 */
package tactus.tools.predictor.scenario;
