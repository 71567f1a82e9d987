<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.swarf</groupId>
    <artifactId>swarf</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>swarf-library</artifactId>
  <description>The whole analysis as a plain Java library.</description>

  <dependencies>
    <dependency>
      <groupId>io.swarf</groupId>
      <artifactId>swarf-parser-service</artifactId>
    </dependency>
    <dependency>
      <groupId>io.swarf</groupId>
      <artifactId>swarf-aag-service</artifactId>
    </dependency>
    <dependency>
      <groupId>io.swarf</groupId>
      <artifactId>swarf-recognition-service</artifactId>
    </dependency>
    <dependency>
      <groupId>io.swarf</groupId>
      <artifactId>swarf-analysis-service</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
