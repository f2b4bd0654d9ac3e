<objectModel xmlns="http://standards.ieee.org/IEEE1516-2025">
  <dimensions>
    <dimension><name>Berth</name><upperBound>41</upperBound></dimension>
  </dimensions>
</objectModel>
