<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.circuitroots</groupId>
    <artifactId>circuitroots-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>circuitroots-launcher</artifactId>
  <description>The command line, and the two hosts.</description>

  <properties>
    <module.name>org.circuitroots.launcher</module.name>
  </properties>

  <dependencies>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-api</artifactId></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-expressions</artifactId></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-spi</artifactId></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-report</artifactId></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-algebra</artifactId></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-commands</artifactId></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-formats</artifactId></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.framework</artifactId></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-exact</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-linear</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-roots</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-logs</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-signs</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-flint</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-pipeline</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-dense</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-lacunary</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-varieties</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-boxes</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-ranges</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-sonc</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-maps</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-classification</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-certificates</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-networks</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.circuitroots</groupId><artifactId>circuitroots-scripts</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.mockito</groupId><artifactId>mockito-core</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- No other module is being built by now, so the tests may have both cores. -->
      <plugin><artifactId>maven-surefire-plugin</artifactId><configuration><forkCount>2</forkCount></configuration></plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <!-- Felix's packages carry OSGi annotations that its descriptor does not mention, which javac would warn about. -->
              <compilerArgs combine.children="append"><arg>--add-reads=org.apache.felix.framework=osgi.annotation</arg></compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
