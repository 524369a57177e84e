<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.flowreel</groupId>
    <artifactId>flowreel-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>flowreel-cli</artifactId>
  <name>cli</name>
  <description>The flowreel command</description>

  <properties>
    <javadoc.on.class.path>true</javadoc.on.class.path>
  </properties>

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
      <artifactId>flowreel-animation</artifactId>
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
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>${slf4j.version}</version>
      <scope>runtime</scope>
      <!-- For flowreel.jar alone. Whoever depends on this module keeps their own back end. -->
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>io.flowreel</groupId>
      <artifactId>flowreel-logging</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.flowreel</groupId>
      <artifactId>flowreel-terminal</artifactId>
    </dependency>
    <dependency>
      <groupId>tech.tablesaw</groupId>
      <artifactId>tablesaw-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.flowreel</groupId>
      <artifactId>flowreel-fitting</artifactId>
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
              <outputFile>${project.build.directory}/flowreel.jar</outputFile>
              <!-- So that the jar's silent SLF4J neither hides nor replaces another on the same class path. -->
              <relocations>
                <relocation>
                  <pattern>org.slf4j</pattern>
                  <shadedPattern>io.flowreel.shaded.slf4j</shadedPattern>
                </relocation>
              </relocations>
              <transformers combine.children="append">
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>io.flowreel.cli.Main</mainClass>
                  <manifestEntries>
                    <Add-Exports>java.base/jdk.internal.vm</Add-Exports>
                    <Multi-Release>true</Multi-Release>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Refuses a library under any other licence than these, and lists the rest for .ci/jars to hold NOTICE to. -->
    <profile>
      <id>licences</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>license-maven-plugin</artifactId>
            <version>2.7.1</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>add-third-party</goal>
                </goals>
                <configuration>
                  <force>true</force>
                  <excludedScopes>test</excludedScopes>
                  <excludedGroups>io\.flowreel</excludedGroups>
                  <failOnMissing>true</failOnMissing>
                  <failOnBlacklist>true</failOnBlacklist>
                  <includedLicenses>Apache-2.0|MIT|BSD-2-Clause|BSD-3-Clause|ISC|Unicode-3.0|EPL-1.0|EPL-2.0|MPL-2.0</includedLicenses>
                  <licenseMerges>
                    <licenseMerge>Apache-2.0|Apache 2|Apache 2.0|Apache License 2.0|Apache License, Version 2.0|The Apache License, Version 2.0|The Apache Software License, Version 2.0|The Apache Software License, version 2.0</licenseMerge>
                    <licenseMerge>MIT|MIT License|The MIT License|The MIT License (MIT)</licenseMerge>
                    <licenseMerge>Unicode-3.0|Unicode/ICU License</licenseMerge>
                    <licenseMerge>EPL-1.0|The Eclipse Public License Version 1.0</licenseMerge>
                    <licenseMerge>EPL-2.0|Eclipse Public License, Version 2.0</licenseMerge>
                  </licenseMerges>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
