<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ellipsisjs</groupId>
    <artifactId>ellipsis-extensions</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>ellipsis-typescript</artifactId>
  <name>Ellipsis TypeScript extension</name>
  <description>TypeScript and JSX</description>

  <properties>
    <module.name>org.ellipsisjs.typescript</module.name>
  </properties>
</project>
