<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.allot</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.allot.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <resources>
      <!-- For the examples wizard. -->
      <resource>
        <directory>../../examples</directory>
        <includes><include>*.dsp</include></includes>
        <targetPath>examples</targetPath>
      </resource>
      <!-- For Help, which renders it. -->
      <resource>
        <directory>../..</directory>
        <includes><include>README.md</include><include>docs/**</include></includes>
        <targetPath>manual</targetPath>
      </resource>
    </resources>
  </build>
</project>
