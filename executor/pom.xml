<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.ingotdb</groupId>
    <artifactId>ingot-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ingot-executor</artifactId>
  <description>Operators, functions, commands and the SQL session</description>

  <dependencies>
    <dependency>
      <groupId>io.ingotdb</groupId>
      <artifactId>ingot-planner</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.ingotdb</groupId>
      <artifactId>ingot-storage</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.ingotdb</groupId>
      <artifactId>ingot-codegen</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>io.ingotdb</groupId>
              <artifactId>ingot-codegen</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
