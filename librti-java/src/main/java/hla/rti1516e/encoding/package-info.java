/** The data elements that encode attribute and parameter values as IEEE 1516.2 lays down. */
package hla.rti1516e.encoding;
