<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.allot.feature" label="Allot" version="0.1.0.qualifier" provider-name="Allot">
  <description>Puts periodic tasks on the cheapest ECUs on which every deadline holds: editor, optimizer, import and export for .dsp models.</description>
  <plugin id="org.allot.dsl" version="0.0.0"/>
  <plugin id="org.allot.dsl.ide" version="0.0.0"/>
  <plugin id="org.allot.explain" version="0.0.0"/>
  <plugin id="org.allot.exchange" version="0.0.0"/>
  <plugin id="org.allot.exchange.ui" version="0.0.0"/>
  <plugin id="org.allot.model" version="0.0.0"/>
  <plugin id="org.allot.model.edit" version="0.0.0"/>
  <plugin id="org.allot.optimizer" version="0.0.0"/>
  <plugin id="org.allot.report" version="0.0.0"/>
  <plugin id="org.allot.scip" version="0.0.0"/>
  <plugin id="org.allot.timing" version="0.0.0"/>
  <plugin id="org.allot.tradeoff" version="0.0.0"/>
  <plugin id="org.allot.ui" version="0.0.0"/>
  <plugin id="org.allot.scip.linux.aarch64" version="0.0.0" os="linux" arch="aarch64"/>
  <plugin id="org.allot.scip.linux.x86_64" version="0.0.0" os="linux" arch="x86_64"/>
  <plugin id="org.allot.scip.macosx.aarch64" version="0.0.0" os="macosx" arch="aarch64"/>
  <plugin id="org.allot.scip.macosx.x86_64" version="0.0.0" os="macosx" arch="x86_64"/>
  <plugin id="org.allot.scip.win32.x86_64" version="0.0.0" os="win32" arch="x86_64"/>
</feature>
