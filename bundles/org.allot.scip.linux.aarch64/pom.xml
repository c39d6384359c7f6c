<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.allot</groupId>
    <artifactId>natives</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/natives</relativePath>
  </parent>
  <artifactId>org.allot.scip.linux.aarch64</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties>
    <scip.platform>linux-aarch64</scip.platform>
    <scip.os>linux</scip.os>
    <scip.ws>gtk</scip.ws>
    <scip.arch>aarch64</scip.arch>
  </properties>
</project>
