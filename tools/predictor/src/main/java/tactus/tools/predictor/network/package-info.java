/**
 * The simulated network: links, switches, and reliable streams over them. Internal: not part of the
 * released API.
 */
package tactus.tools.predictor.network;
