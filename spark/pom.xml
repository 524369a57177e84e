<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.flowreel</groupId>
    <artifactId>flowreel-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>flowreel-spark</artifactId>
  <name>spark</name>
  <description>Trials on an Apache Spark cluster</description>

  <properties>
    <javadoc.on.class.path>true</javadoc.on.class.path>
    <!-- Spark's own Jackson comes first on a cluster, so that is the one to test with. -->
    <jackson.version>2.21.2</jackson.version>
    <jackson.annotations.version>2.21</jackson.annotations.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- Spark brings its own logging. -->
      <dependency>
        <groupId>org.slf4j</groupId>
        <artifactId>slf4j-nop</artifactId>
        <version>${slf4j.version}</version>
        <scope>test</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>io.flowreel</groupId>
      <artifactId>flowreel-files</artifactId>
    </dependency>
    <dependency>
      <groupId>io.flowreel</groupId>
      <artifactId>flowreel-logging</artifactId>
    </dependency>
    <dependency>
      <groupId>io.flowreel</groupId>
      <artifactId>flowreel-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.flowreel</groupId>
      <artifactId>flowreel-analysis</artifactId>
    </dependency>
    <dependency>
      <groupId>io.flowreel</groupId>
      <artifactId>flowreel-report</artifactId>
    </dependency>
    <dependency>
      <groupId>io.flowreel</groupId>
      <artifactId>flowreel-study</artifactId>
    </dependency>
    <dependency>
      <groupId>io.flowreel</groupId>
      <artifactId>flowreel-examples</artifactId>
    </dependency>
    <dependency>
      <groupId>io.flowreel</groupId>
      <artifactId>flowreel-cli</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/flowreel-spark.jar</outputFile>
              <transformers combine.children="append">
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>io.flowreel.spark.SparkRun</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The tests submit the packaged jar to a Spark that is put together here, with none of Flowreel in it. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/spark-home/jars</outputDirectory>
              <includeScope>compile</includeScope>
              <excludeGroupIds>io.flowreel,tech.tablesaw,org.eclipse.elk,org.eclipse.emf,info.picocli,de.siegmar,it.unimi.dsi</excludeGroupIds>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
