<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.jumpsweep</groupId>
    <artifactId>jumpsweep-parent</artifactId>
    <version>1.3.0</version>
    <relativePath>../../../..</relativePath>
  </parent>
  <artifactId>jumpsweep-other-spark</artifactId>
  <packaging>pom</packaging>
  <description>The jars of any Spark version, for the tests that submit the job jar to it.</description>

  <dependencies>
    <dependency><groupId>org.apache.spark</groupId><artifactId>spark-sql_${scala.binary.version}</artifactId><version>${spark.version}</version></dependency>
    <!-- Maven would give Spark 3.5 an slf4j that is too old for its binding. -->
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><version>2.0.7</version></dependency>
  </dependencies>
</project>
