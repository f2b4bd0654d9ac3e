<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>tactus</groupId>
    <artifactId>tactus-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>librti-engine</artifactId>
  <description>The client engine: a federate's side of the protocol, in no edition's API types</description>

  <dependencies>
    <dependency>
      <groupId>tactus</groupId>
      <artifactId>rti-protocol</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
