<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.chokepoint</groupId>
    <artifactId>chokepoint-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>chokepoint-engine</artifactId>
  <name>Chokepoint engine</name>

  <dependencies>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
      <version>8.5.18</version>
    </dependency>
  </dependencies>
</project>
