<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>tactus</groupId>
    <artifactId>tactus-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>rti-core</artifactId>
  <description>The executive's logic, as a state machine, and the readers of object models</description>

  <dependencies>
    <dependency>
      <groupId>tactus</groupId>
      <artifactId>rti-protocol</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
      <version>${protobuf.version}</version>
    </dependency>
    <dependency>
      <groupId>tactus</groupId>
      <artifactId>tactus-testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- The fault simulation runs the real client. -->
    <dependency>
      <groupId>tactus</groupId>
      <artifactId>librti-engine</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.ascopes</groupId>
        <artifactId>protobuf-maven-plugin</artifactId>
        <configuration>
          <importPaths>
            <importPath>${project.basedir}/../rti-protocol/src/main/protobuf</importPath>
          </importPaths>
          <!-- That is only a link to rti-protocol's messages, at the path that the release documents. -->
          <excludes>
            <exclude>fedpro/**</exclude>
          </excludes>
        </configuration>
      </plugin>
      <!-- The executive's tests use the recording and the replay of these. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- An older checkout generated the protocol's classes here, and they would hide rti-protocol's. -->
    <profile>
      <id>stale-protocol</id>
      <activation>
        <file>
          <exists>${basedir}/target/classes/tactus/core/fedpro</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-clean-plugin</artifactId>
            <executions>
              <execution>
                <phase>initialize</phase>
                <goals>
                  <goal>clean</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
