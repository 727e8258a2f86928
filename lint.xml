<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.circuitroots</groupId>
    <artifactId>circuitroots-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>pom.xml</relativePath>
  </parent>
  <artifactId>circuitroots-lint</artifactId>
  <packaging>pom</packaging>
  <description>Runs the linters once, over every module and its tests. In the parent, they would keep all else waiting.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <executions><execution><goals><goal>check</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <executions><execution><goals><goal>check</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>
