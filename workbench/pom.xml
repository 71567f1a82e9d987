<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.swarf</groupId>
    <artifactId>swarf</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>swarf-workbench</artifactId>
  <description>HTTP API and 3D page.</description>

  <dependencies>
    <dependency>
      <groupId>io.swarf</groupId>
      <artifactId>swarf-library</artifactId>
    </dependency>
    <dependency>
      <groupId>io.swarf</groupId>
      <artifactId>swarf-messaging</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>three</artifactId>
    </dependency>
  </dependencies>
</project>
