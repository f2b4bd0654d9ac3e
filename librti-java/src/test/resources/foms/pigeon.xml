<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <interactions>
    <interactionClass><name>HLAinteractionRoot</name>
      <interactionClass><name>Letter</name><transportation>Pigeon</transportation><order>Receive</order></interactionClass>
    </interactionClass>
  </interactions>
  <transportations>
    <transportation><name>Pigeon</name><reliable>No</reliable></transportation>
  </transportations>
</objectModel>
