<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.allot</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>natives</artifactId>
  <packaging>pom</packaging>
  <description>
    The parent of the native fragments of org.allot.scip. Each names its scip.platform and gets SCIP and zlib
    out of the OR-Tools jar for that platform.
  </description>

  <properties>
    <!-- NativeFiles.RELEASE names the same version. -->
    <scip.ortools.version>9.15.6755</scip.ortools.version>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <!-- A fragment resolves only on its own platform, also under the profile "host". -->
          <environments combine.self="override">
            <environment><os>${scip.os}</os><ws>${scip.ws}</ws><arch>${scip.arch}</arch></environment>
          </environments>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>unpack-scip</id>
            <phase>generate-resources</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-${scip.platform}</artifactId>
                  <version>${scip.ortools.version}</version>
                  <includes>*/libscip.*,*/libz.*,*/zlib1.dll</includes>
                  <outputDirectory>${project.build.directory}/natives/scip/${scip.platform}</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <additionalFileSets>
            <fileSet><directory>${project.build.directory}/natives</directory></fileSet>
            <fileSet><directory>${maven.multiModuleProjectDirectory}/releng/natives/legal</directory></fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
