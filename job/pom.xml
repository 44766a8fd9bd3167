<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.jumpsweep</groupId>
    <artifactId>jumpsweep-parent</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>jumpsweep</artifactId>
  <name>jumpsweep</name>

  <properties>
    <!-- What Spark needs in a test's JVM, and the launcher's options for a quick start. -->
    <test.jvm.flags>-Xmx2g -XX:+UseParallelGC @../submit/startup.options
      -Djdk.reflect.useDirectMethodHandle=false -Dio.netty.tryReflectionSetAccessible=true
      --add-opens=java.base/java.lang=ALL-UNNAMED --add-opens=java.base/java.lang.invoke=ALL-UNNAMED
      --add-opens=java.base/java.io=ALL-UNNAMED --add-opens=java.base/java.net=ALL-UNNAMED
      --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/java.util=ALL-UNNAMED
      --add-opens=java.base/java.util.concurrent=ALL-UNNAMED --add-opens=java.base/sun.nio.ch=ALL-UNNAMED
      --add-opens=java.base/sun.util.calendar=ALL-UNNAMED</test.jvm.flags>
    <process.tests>!sites</process.tests>
    <process.forks>2</process.forks>
  </properties>

  <dependencies>
    <!-- The kernel's needs: all that a project which depends on jumpsweep pulls in. -->
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-core</artifactId><version>1.7</version></dependency>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.1</version></dependency>

    <!-- Packed into the job jar. -->
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version><optional>true</optional></dependency>
    <dependency><groupId>org.jline</groupId><artifactId>jline-reader</artifactId><version>4.6.0</version><optional>true</optional></dependency>
    <dependency><groupId>org.jline</groupId><artifactId>jline-terminal-jni</artifactId><version>4.6.0</version><optional>true</optional></dependency>
    <dependency>
      <groupId>org.jetbrains.lets-plot</groupId><artifactId>lets-plot-kotlin-jvm</artifactId><version>4.5.0</version><optional>true</optional>
      <exclusions><exclusion><groupId>org.slf4j</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>

    <!-- Spark brings Hadoop, Parquet, Jackson and commons-math3. A newer Jackson ahead of Spark 3.5's crashes it. -->
    <dependency><groupId>org.apache.spark</groupId><artifactId>spark-sql_${scala.binary.version}</artifactId><version>${spark.version}</version><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource><directory>src/main/filtered</directory><filtering>true</filtering></resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>embedded-spark</id>
            <phase>prepare-package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeScope>provided</includeScope>
              <!-- Left out: the stores of streaming and of the history server, ZooKeeper for standby
                   masters (and Guava, which only they use), OpenSSL's binaries, and as much of
                   the ORC format as Spark can start without. Janino follows below. -->
              <excludeGroupIds>org.rocksdb,org.fusesource.leveldbjni,org.openlabtesting.leveldbjni,org.apache.zookeeper,org.apache.curator,com.google.guava,org.codehaus.janino</excludeGroupIds>
              <excludeArtifactIds>netty-tcnative-boringssl-static,orc-core,orc-format</excludeArtifactIds>
              <outputDirectory>${project.build.directory}/spark/jars</outputDirectory>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>unreleased-version</id>
            <phase>validate</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <fail message="Version ${project.version} has been released. Raise it; CONTRIBUTING.md says where.">
                  <condition><matches string="${project.version}" pattern="^(${released.versions})$"/></condition>
                </fail>
              </target>
            </configuration>
          </execution>
          <execution>
            <!-- Janino's jars are signed with a dummy key, and Java caches no class of a signed jar. -->
            <id>unsigned-janino</id>
            <phase>prepare-package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <zip destfile="${project.build.directory}/spark/jars/janino-unsigned.jar" duplicate="preserve">
                  <zipfileset src="${org.codehaus.janino:janino:jar}" excludes="META-INF/*.*"/>
                  <zipfileset src="${org.codehaus.janino:commons-compiler:jar}" excludes="META-INF/*.*"/>
                </zip>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <id>job-jar</id>
            <phase>package</phase>
            <goals><goal>shade</goal></goals>
            <configuration>
              <!-- A file of its own, so that the main artifact stays thin. -->
              <outputFile>${project.build.directory}/jumpsweep-job.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                    <exclude>META-INF/*.DSA</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.jumpsweep.cli.Main</mainClass>
                  <manifestEntries><Implementation-Version>${project.version}</Implementation-Version></manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${test.jvm.flags}</argLine>
          <forkCount>2</forkCount>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
            <SPARK_LOCAL_HOSTNAME>127.0.0.1</SPARK_LOCAL_HOSTNAME>
          </environmentVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <argLine>${test.jvm.flags}</argLine>
          <forkCount>${process.forks}</forkCount>
          <groups>${process.tests}</groups>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
            <SPARK_LOCAL_HOSTNAME>127.0.0.1</SPARK_LOCAL_HOSTNAME>
          </environmentVariables>
          <systemPropertyVariables>
            <maven.home>${maven.home}</maven.home>
            <maven.repo.local>${settings.localRepository}</maven.repo.local>
            <product.version>${project.version}</product.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The launcher builds with -Dlauncher: it downloads no test library and compiles no test. -->
    <profile>
      <id>launcher</id>
      <activation><property><name>launcher</name></property></activation>
      <properties><maven.test.skip>true</maven.test.skip></properties>
    </profile>
    <profile>
      <id>full</id>
      <activation><property><name>!launcher</name></property></activation>
      <dependencies>
        <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>6.1.3</version><scope>test</scope></dependency>
        <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
        <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.6</version><scope>test</scope></dependency>
        <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.1</version><scope>test</scope><exclusions><exclusion><groupId>org.slf4j</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
        <dependency>
          <groupId>com.networknt</groupId><artifactId>json-schema-validator</artifactId><version>2.0.8</version><scope>test</scope>
          <exclusions>
            <exclusion><groupId>com.fasterxml.jackson.core</groupId><artifactId>*</artifactId></exclusion>
            <exclusion><groupId>com.fasterxml.jackson.dataformat</groupId><artifactId>*</artifactId></exclusion>
            <exclusion><groupId>org.slf4j</groupId><artifactId>*</artifactId></exclusion>
          </exclusions>
        </dependency>
        <dependency><groupId>org.duckdb</groupId><artifactId>duckdb_jdbc</artifactId><version>2.0.0.1</version><scope>test</scope></dependency>
        <dependency><groupId>org.apache.hadoop</groupId><artifactId>hadoop-client-minicluster</artifactId><version>3.5.0</version><scope>test</scope></dependency>
        <!-- HDFS's mini cluster needs it, and does not say so. -->
        <dependency><groupId>org.mockito</groupId><artifactId>mockito-core</artifactId><version>5.24.0</version><scope>test</scope></dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>api-javadoc</id>
                <phase>prepare-package</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <delete dir="${project.build.directory}/api" quiet="true"/>
                    <javadoc destdir="${project.build.directory}/api" sourcepath="${project.build.sourceDirectory}" packagenames="org.jumpsweep.kernel"
                             classpathref="maven.compile.classpath" access="public" encoding="UTF-8" docencoding="UTF-8" locale="en" noindex="true"
                             windowtitle="jumpsweep ${project.version}" failonerror="true">
                      <arg line="-quiet -notimestamp -Xdoclint:reference -J-XX:TieredStopAtLevel=1"/>
                    </javadoc>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>single</goal></goals>
                <configuration>
                  <descriptors><descriptor>src/assembly/archive.xml</descriptor></descriptors>
                  <appendAssemblyId>false</appendAssemblyId>
                  <attach>false</attach>
                  <recompressZippedFiles>true</recompressZippedFiles>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Users compile the examples. Here they are only linted, into a folder that is on no class path.
         They are in no package, so NullAway is given a pattern for their names. -->
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>examples</id>
                <phase>test-compile</phase>
                <goals><goal>testCompile</goal></goals>
                <configuration>
                  <compileSourceRoots><root>${project.basedir}/../examples</root></compileSourceRoots>
                  <outputDirectory>${project.build.directory}/examples</outputDirectory>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone.flags} -Xep:DefaultPackage:OFF -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.jumpsweep,[A-Z][A-Za-z0-9]* -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine.Option,picocli.CommandLine.Parameters,picocli.CommandLine.Mixin,picocli.CommandLine.Spec</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- The tests that take too long for every change, such as those of Slurm, YARN, HDFS and S3, in place of the usual process tests. See docs/clusters.md. -->
    <profile>
      <id>sites</id>
      <properties>
        <process.tests>sites</process.tests>
        <process.forks>1</process.forks>
      </properties>
      <dependencies>
        <!-- YARN's mini cluster needs it, and does not say so. -->
        <dependency><groupId>org.bouncycastle</groupId><artifactId>bcpkix-jdk18on</artifactId><version>1.78.1</version><scope>test</scope></dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
