/**
 * The simulated federates and executive. They run librti's real engine and the executive's real
 * sessions on a simulated clock, and model what that costs. Internal: not part of the released API.
 */
package tactus.tools.predictor.federation;
