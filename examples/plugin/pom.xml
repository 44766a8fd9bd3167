<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It gives the Java version and the linters. A copy of this folder finds it after `mvn install`. -->
  <parent>
    <groupId>org.jumpsweep</groupId>
    <artifactId>jumpsweep-parent</artifactId>
    <version>1.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>jumpsweep-example</artifactId>
  <name>jumpsweep example plug-in</name>

  <dependencies>
    <dependency>
      <groupId>org.jumpsweep</groupId>
      <artifactId>jumpsweep</artifactId>
      <version>${project.parent.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>plugin</finalName>
  </build>
</project>
