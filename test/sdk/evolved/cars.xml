<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Car</name>
        <attribute>
          <name>Place</name>
          <dimensions><dimension>Road</dimension></dimensions>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
        </attribute>
        <attribute>
          <name>Colour</name>
          <transportation>HLAreliable</transportation>
          <order>Receive</order>
        </attribute>
      </objectClass>
    </objectClass>
  </objects>
  <interactions>
    <interactionClass>
      <name>HLAinteractionRoot</name>
      <interactionClass>
        <name>Honk</name>
        <dimensions><dimension>Road</dimension></dimensions>
        <transportation>HLAreliable</transportation>
        <order>TimeStamp</order>
        <parameter><name>Volume</name></parameter>
        <parameter><name>Tune</name></parameter>
        <interactionClass>
          <name>Siren</name>
          <transportation>HLAreliable</transportation>
          <order>Receive</order>
          <parameter><name>Cause</name></parameter>
        </interactionClass>
      </interactionClass>
    </interactionClass>
  </interactions>
  <dimensions>
    <dimension><name>Road</name><upperBound>100</upperBound></dimension>
  </dimensions>
  <switches>
    <autoProvide isEnabled="false"/>
    <conveyRegionDesignatorSets isEnabled="false"/>
    <conveyProducingFederate isEnabled="false"/>
    <attributeScopeAdvisory isEnabled="false"/>
    <attributeRelevanceAdvisory isEnabled="false"/>
    <objectClassRelevanceAdvisory isEnabled="false"/>
    <interactionRelevanceAdvisory isEnabled="false"/>
    <automaticResignAction resignAction="CancelThenDeleteThenDivest"/>
  </switches>
  <updateRates>
    <updateRate><name>Slow</name><rate>2.5</rate></updateRate>
  </updateRates>
</objectModel>
