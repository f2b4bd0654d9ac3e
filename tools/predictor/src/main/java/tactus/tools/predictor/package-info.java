/**
 * Predicts how a federation will perform by simulating it, and calibrates the costs that the
 * simulation charges. Internal: not part of the released API.
 */
package tactus.tools.predictor;
