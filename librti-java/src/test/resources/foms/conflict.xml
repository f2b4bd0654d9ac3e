<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <objects>
    <objectClass><name>HLAobjectRoot</name>
      <objectClass><name>Light</name>
        <attribute><name>colour</name><transportation>HLAbestEffort</transportation><order>TimeStamp</order></attribute>
      </objectClass>
    </objectClass>
  </objects>
</objectModel>
