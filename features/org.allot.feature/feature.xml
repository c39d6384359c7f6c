<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.allot.feature" label="Sample" version="0.1.0.qualifier">
  <plugin id="org.allot.model" version="0.0.0"/>
  <plugin id="org.allot.dsl" version="0.0.0"/>
  <plugin id="org.allot.dsl.ide" version="0.0.0"/>
</feature>
