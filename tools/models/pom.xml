<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>tactus</groupId>
    <artifactId>tactus-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>tactus-models</artifactId>
  <description>Runs a model's partitions as federates, and reports its results</description>

  <dependencies>
    <dependency>
      <groupId>tactus</groupId>
      <artifactId>cspe-emulator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tactus</groupId>
      <artifactId>cspe-handler</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tactus</groupId>
      <artifactId>tactus-launcher</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tactus</groupId>
      <artifactId>tactus-reports</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tactus</groupId>
      <artifactId>rti-exec</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>${slf4j.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
