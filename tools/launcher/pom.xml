<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>tactus</groupId>
    <artifactId>tactus-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>tactus-launcher</artifactId>
  <description>Starts worker processes: on this machine, through agents, and over SSH</description>

  <dependencies>
    <dependency>
      <groupId>tactus</groupId>
      <artifactId>cspe-emulator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The JDK has no API that makes a certificate. This starts far sooner than Bouncy Castle. -->
    <dependency>
      <groupId>org.wildfly.security</groupId>
      <artifactId>wildfly-elytron-x500-cert</artifactId>
      <version>2.6.4.Final</version>
    </dependency>
  </dependencies>
</project>
