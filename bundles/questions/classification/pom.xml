<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.circuitroots</groupId>
    <artifactId>circuitroots-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>circuitroots-classification</artifactId>
  <description>Says which counts occur as parameters vary, and where.</description>

  <properties>
    <module.name>org.circuitroots.classification</module.name>
  </properties>

  <dependencies>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-api</artifactId></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-algebra</artifactId></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-expressions</artifactId></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-spi</artifactId></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-parameters</artifactId></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-stability</artifactId></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-varieties</artifactId></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-fixtures</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-pipeline</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-lacunary</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-boxes</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-dense</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-ranges</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-sonc</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-networks</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-scripts</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
