<?xml version="1.0"?>
<!DOCTYPE objectModel SYSTEM "hla.dtd">
<objectModel DTDversion="1516.2" name="Harbour" type="SOM">
  <objects>
    <objectClass name="HLAobjectRoot">
      <attribute name="HLAprivilegeToDeleteObject" dataType="NA" dimensions="NA"
                 transportation="HLAreliable" order="TimeStamp"/>
      <objectClass name="Vessel" nameNotes="1">
        <attribute name="Position" dataType="HLAfloat64BE" dimensions="Channel Berth"
                   transportation="HLAbestEffort" order="Receive"/>
        <objectClass name="Färja">
          <attribute name="Passengers" dimensions="NA" transportation="HLAreliable" order="TimeStamp"/>
        </objectClass>
      </objectClass>
    </objectClass>
  </objects>
  <interactions>
    <interactionClass name="HLAinteractionRoot" transportation="HLAreliable" order="Receive">
      <interactionClass name="Signal" dimensions="NA" transportation="HLAreliable" order="Receive">
        <parameter name="Sender" dataType="HLAunicodeString"/>
        <interactionClass name="Horn" dimensions="Berth Channel"
                          transportation="HLAbestEffort" order="TimeStamp">
          <parameter name="Blasts" dataType="Blasts"/>
        </interactionClass>
      </interactionClass>
    </interactionClass>
  </interactions>
  <dimensions>
    <dimension name="Berth" upperBound="40" value="[0..10)"/>
    <dimension name="Channel" upperBound="16" value="Excluded"/>
  </dimensions>
  <switches autoProvide="Enabled" serviceReporting="Disabled"/>
  <dataTypes>
    <enumeratedDataTypes>
      <enumeratedData name="Blasts" representation="HLAoctet">
        <enumerator name="Few" values="1,2"/>
      </enumeratedData>
    </enumeratedDataTypes>
  </dataTypes>
</objectModel>
