<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.flowreel</groupId>
    <artifactId>flowreel-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>flowreel-animation</artifactId>
  <name>animation</name>
  <description>Layouts, snapshots and the browser player</description>

  <dependencies>
    <dependency>
      <groupId>io.flowreel</groupId>
      <artifactId>flowreel-logging</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.flowreel</groupId>
      <artifactId>flowreel-analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.flowreel</groupId>
      <artifactId>flowreel-logging</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <!-- The report's tests share this module's browser. -->
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <skip>false</skip>
              <includes>
                <include>**/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
