<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:allot:dsp:1" class="org.allot.model.dsp.DspPackage" genModel="model/dsp.genmodel"/>
  </extension>
</plugin>
