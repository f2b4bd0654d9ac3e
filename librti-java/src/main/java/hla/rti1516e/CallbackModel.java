package hla.rti1516e;

/** Whether callbacks arrive on a thread of the RTI, or only when the federate evokes them. */
public enum CallbackModel {
  HLA_IMMEDIATE,
  HLA_EVOKED
}
