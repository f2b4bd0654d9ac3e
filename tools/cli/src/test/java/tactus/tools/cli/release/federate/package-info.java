/**
 * Federates that know only {@code hla.rti1516e} and the JDK, so that {@code .ci/released} can
 * compile them against the released librti.
 */
package tactus.tools.cli.release.federate;
