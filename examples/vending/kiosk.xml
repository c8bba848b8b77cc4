<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>kiosk</name>
    <type>FOM</type>
    <description>The machine's state, for a customer who comes late and has missed its interactions.</description>
  </modelIdentification>
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Machine</name>
        <sharing>PublishSubscribe</sharing>
        <attribute>
          <name>balance</name>
          <dataType>HLAfloat64BE</dataType>
          <sharing>PublishSubscribe</sharing>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>The dollars that the machine shows.</semantics>
        </attribute>
      </objectClass>
    </objectClass>
  </objects>
</objectModel>
