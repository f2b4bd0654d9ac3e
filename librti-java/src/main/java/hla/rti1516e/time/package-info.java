/** The two standard representations of logical time. */
package hla.rti1516e.time;
