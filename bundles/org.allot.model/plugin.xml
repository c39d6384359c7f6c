<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="http://example.org/sample" class="org.allot.sample.SamplePackage" genModel="model/sample.genmodel"/>
  </extension>
</plugin>
