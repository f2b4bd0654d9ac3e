/**
 * The executive's web server: the console's page, its JSON routes, the metrics and the health
 * check.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.exec.console;
