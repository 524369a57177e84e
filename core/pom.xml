<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.flowreel</groupId>
    <artifactId>flowreel-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>flowreel-core</artifactId>
  <name>core</name>
  <description>Clock and events, processes and entities, random streams, arrivals and trials</description>

  <dependencies>
    <dependency>
      <groupId>io.flowreel</groupId>
      <artifactId>flowreel-logging</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
      <version>1.7</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
      <version>1.7</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
      <version>1.3</version>
    </dependency>
    <dependency>
      <groupId>io.flowreel</groupId>
      <artifactId>flowreel-logging</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
