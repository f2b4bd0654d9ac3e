<objectModel>
  <objects>
</objectModel>
