<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>tactus</groupId>
    <artifactId>tactus-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>benchmarks</artifactId>
  <description>The CSPE study and the speed workloads</description>

  <dependencies>
    <dependency>
      <groupId>tactus</groupId>
      <artifactId>rti-exec</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tactus</groupId>
      <artifactId>librti</artifactId>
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
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>org.hdrhistogram</groupId>
      <artifactId>HdrHistogram</artifactId>
    </dependency>
  </dependencies>
</project>
