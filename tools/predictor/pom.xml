<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>tactus</groupId>
    <artifactId>tactus-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>tactus-predictor</artifactId>
  <description>Predicts a federation's performance, by running the real core on simulated hosts</description>

  <dependencies>
    <dependency>
      <groupId>tactus</groupId>
      <artifactId>rti-protocol</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tactus</groupId>
      <artifactId>rti-core</artifactId>
      <version>${project.version}</version>
    </dependency>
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
      <artifactId>benchmarks</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hdrhistogram</groupId>
      <artifactId>HdrHistogram</artifactId>
    </dependency>
  </dependencies>
</project>
