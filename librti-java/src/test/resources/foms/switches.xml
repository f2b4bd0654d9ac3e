<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <switches>
    <autoProvide isEnabled="true"/>
    <conveyRegionDesignatorSets isEnabled="true"/>
    <conveyProducingFederate isEnabled="true"/>
    <automaticResignAction resignAction="UnconditionallyDivestAttributes"/>
  </switches>
</objectModel>
