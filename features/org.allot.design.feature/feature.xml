<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.allot.design.feature" label="Allot Diagrams" version="0.1.0.qualifier" provider-name="Allot">
  <description>Diagrams and a table that edit .dsp models. They come alive in an Eclipse that has Sirius.</description>
  <requires>
    <import feature="org.allot.feature"/>
  </requires>
  <plugin id="org.allot.design" version="0.0.0"/>
  <plugin id="org.allot.model.edit" version="0.0.0"/>
</feature>
