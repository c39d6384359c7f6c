<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.allot.feature"><category name="sample"/></feature>
  <category-def name="sample" label="Sample"/>
</site>
