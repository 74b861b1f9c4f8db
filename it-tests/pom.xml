<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.milepost</groupId>
    <artifactId>milepost-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>milepost-it-tests</artifactId>
  <name>Milepost integration tests</name>

  <properties>
    <milepost.jar>${project.basedir}/../procedures/target/milepost-${project.version}.jar</milepost.jar>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <!-- The server's own Netty. The driver shares its class path, so it must be a release built on Netty 4.1. -->
        <groupId>io.netty</groupId>
        <artifactId>netty-bom</artifactId>
        <version>4.1.137.Final</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <!-- It brings the plugin, Neo4j, the driver and APOC. -->
      <groupId>org.milepost</groupId>
      <artifactId>milepost-tools</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <!-- Many tests wait on a server, so two JVMs share the classes. Each keeps one harness server for its own. -->
          <forkCount>2</forkCount>
          <reuseForks>true</reuseForks>
          <environmentVariables>
            <!-- For the servers that tests start, too. None lives long enough to repay the optimising compiler. -->
            <JDK_JAVA_OPTIONS>-XX:TieredStopAtLevel=1</JDK_JAVA_OPTIONS>
          </environmentVariables>
          <argLine>-Xmx3g -XX:+UseSerialGC -XX:MarkSweepAlwaysCompactCount=1 --add-opens java.base/java.nio=ALL-UNNAMED --add-opens java.base/java.io=ALL-UNNAMED --add-opens java.base/sun.nio.ch=ALL-UNNAMED</argLine>
          <systemPropertyVariables>
            <milepost.jar>${milepost.jar}</milepost.jar>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>benchmark</id>
      <dependencyManagement>
        <dependencies>
          <dependency>
            <!-- The server's own Jackson, which GraphHopper's older one would otherwise displace. -->
            <groupId>com.fasterxml.jackson</groupId>
            <artifactId>jackson-bom</artifactId>
            <version>2.22.1</version>
            <type>pom</type>
            <scope>import</scope>
          </dependency>
        </dependencies>
      </dependencyManagement>
    </profile>
    <profile>
      <id>clients</id>
      <dependencies>
        <dependency>
          <!-- Only so that its class path is written first. -->
          <groupId>org.milepost</groupId>
          <artifactId>milepost-neo4j-2026</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <scope>test</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <milepost.clients>true</milepost.clients>
                <milepost.neo4j2026>${project.basedir}/neo4j-2026/target/class-path.txt</milepost.neo4j2026>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>spark</id>
      <dependencies>
        <dependency>
          <!-- Only so that the jars to submit are built first. Spark's own jars would clash with Neo4j's. -->
          <groupId>org.milepost</groupId>
          <artifactId>milepost-spark-programs</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <scope>test</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <milepost.spark>true</milepost.spark>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
