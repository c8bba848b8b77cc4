<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <transportations>
    <transportation><name>Pigeon</name><reliable>Yes</reliable></transportation>
  </transportations>
</objectModel>
