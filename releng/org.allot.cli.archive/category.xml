<?xml version="1.0" encoding="UTF-8"?>
<!-- Tycho adds all that this requires, on every platform. -->
<site>
  <bundle id="org.allot.cli"/>
</site>
