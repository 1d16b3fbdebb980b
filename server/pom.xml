<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.ingotdb</groupId>
    <artifactId>ingot-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ingot-server</artifactId>
  <description>The listener, the command line and the embedded API</description>

  <dependencies>
    <dependency>
      <groupId>io.ingotdb</groupId>
      <artifactId>ingot-protocol</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.ingotdb</groupId>
      <artifactId>ingot-executor</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
