<objectModel><objects>
