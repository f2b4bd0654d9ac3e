<?xml version="1.0" encoding="UTF-8"?>
<!-- One model in each of the four formats. -->
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010" xmlns:tool="urn:tool">
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass notes="N1">
        <tool:name>Not the name</tool:name>
        <name>Vessel</name>
        <attribute>
          <name>
            Position
          </name>
          <dataType>HLAfloat64BE</dataType>
          <dimensions><dimension>Berth</dimension><dimension>Channel</dimension></dimensions>
          <transportation>HLAbestEffort</transportation>
          <order>Receive</order>
          <semantics><![CDATA[Miles < 12]]> &amp; above 0</semantics>
        </attribute>
        <objectClass>
          <name>Färja</name>
          <attribute><name>Passengers</name></attribute>
        </objectClass>
      </objectClass>
    </objectClass>
  </objects>
  <interactions>
    <interactionClass>
      <name>HLAinteractionRoot</name>
      <interactionClass>
        <name>Signal</name>
        <dimensions/>
        <transportation>HLAreliable</transportation>
        <order>Receive</order>
        <parameter><name>Sender</name><dataType>HLAunicodeString</dataType></parameter>
        <interactionClass>
          <name>Horn</name>
          <dimensions><dimension>Berth</dimension><dimension>Channel</dimension></dimensions>
          <transportation>HLAbestEffort</transportation>
          <order>TimeStamp</order>
          <parameter><name>Blasts</name><dataType>Blasts</dataType></parameter>
        </interactionClass>
      </interactionClass>
    </interactionClass>
  </interactions>
  <dimensions>
    <dimension><name>Berth</name><upperBound>40</upperBound><value>[0 .. 10)</value></dimension>
    <dimension><name>Channel</name><upperBound>16</upperBound><value>Excluded</value></dimension>
  </dimensions>
  <transportations>
    <transportation><name>Flare</name><reliable>No</reliable></transportation>
  </transportations>
  <switches>
    <autoProvide isEnabled="true"/>
    <serviceReporting isEnabled="false"/>
    <automaticResignAction resignAction="DeleteObjects"/>
  </switches>
  <updateRates>
    <updateRate><name>Slow</name><rate>0.50</rate></updateRate>
  </updateRates>
  <dataTypes>
    <enumeratedDataTypes>
      <enumeratedData>
        <name>Blasts</name>
        <representation>HLAoctet</representation>
        <enumerator><name>Few</name><value>2</value><value>1</value></enumerator>
      </enumeratedData>
    </enumeratedDataTypes>
  </dataTypes>
</objectModel>
