<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- It has no parent, so that importing it fixes the versions of circuitroots and of nothing else. -->
  <groupId>org.circuitroots</groupId>
  <artifactId>circuitroots-bom</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <description>The versions of the circuitroots artifacts.</description>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-api</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-algebra</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-testkit</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-exact</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-linear</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-roots</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-logs</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-signs</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-flint</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-formats</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-expressions</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-interval</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-spi</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-circuit</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-rewriting</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-stability</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-planner</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-parameters</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-pipeline</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-dense</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-lacunary</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-varieties</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-boxes</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-ranges</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-sonc</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-maps</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-classification</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-certificates</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-networks</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-scripts</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-report</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-commands</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-shell</artifactId><version>${project.version}</version></dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-clean-plugin</artifactId><version>3.5.0</version></plugin>
        <plugin><artifactId>maven-install-plugin</artifactId><version>3.2.0</version></plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
