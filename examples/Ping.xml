<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Ping</name>
    <type>FOM</type>
    <version>1</version>
  </modelIdentification>
  <interactions>
    <interactionClass>
      <name>HLAinteractionRoot</name>
      <interactionClass>
        <name>Ping</name>
        <sharing>PublishSubscribe</sharing>
        <transportation>HLAreliable</transportation>
        <order>TimeStamp</order>
        <parameter>
          <name>Sender</name>
          <dataType>Utf8Text</dataType>
        </parameter>
      </interactionClass>
    </interactionClass>
  </interactions>
  <dataTypes>
    <arrayDataTypes>
      <arrayData>
        <name>Utf8Text</name>
        <dataType>HLAbyte</dataType>
        <cardinality>Dynamic</cardinality>
        <encoding>RPRlengthlessArray</encoding>
        <semantics>UTF-8 bytes, with no count.</semantics>
      </arrayData>
    </arrayDataTypes>
  </dataTypes>
</objectModel>
