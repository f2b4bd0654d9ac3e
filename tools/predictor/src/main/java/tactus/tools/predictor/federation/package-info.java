/**
 * The simulated federates and executive, which run the real core on a simulated clock. Internal:
 * not part of the released API.
 */
package tactus.tools.predictor.federation;
