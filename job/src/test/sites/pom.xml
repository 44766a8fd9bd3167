<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.jumpsweep</groupId>
    <artifactId>jumpsweep-parent</artifactId>
    <version>1.3.0</version>
    <relativePath>../../../..</relativePath>
  </parent>
  <artifactId>jumpsweep-sites</artifactId>
  <packaging>pom</packaging>
  <description>The jars that the tests of YARN, Kubernetes and S3 give to other processes, a profile for each folder.</description>

  <profiles>
    <profile>
      <id>spark-yarn</id>
      <dependencies>
        <dependency><groupId>org.apache.spark</groupId><artifactId>spark-sql_${scala.binary.version}</artifactId><version>${spark.version}</version></dependency>
        <dependency><groupId>org.apache.spark</groupId><artifactId>spark-yarn_${scala.binary.version}</artifactId><version>${spark.version}</version></dependency>
      </dependencies>
    </profile>
    <profile>
      <id>spark-kubernetes</id>
      <dependencies>
        <dependency><groupId>org.apache.spark</groupId><artifactId>spark-sql_${scala.binary.version}</artifactId><version>${spark.version}</version></dependency>
        <dependency><groupId>org.apache.spark</groupId><artifactId>spark-kubernetes_${scala.binary.version}</artifactId><version>${spark.version}</version></dependency>
      </dependencies>
    </profile>
    <profile>
      <id>s3-server</id>
      <dependencies>
        <dependency><groupId>org.gaul</groupId><artifactId>s3proxy</artifactId><version>2.6.0</version></dependency>
      </dependencies>
    </profile>
    <profile>
      <id>s3-connector</id>
      <dependencies>
        <dependency><groupId>org.apache.hadoop</groupId><artifactId>hadoop-aws</artifactId><version>3.5.0</version></dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
