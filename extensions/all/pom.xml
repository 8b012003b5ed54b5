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

  <artifactId>ellipsis</artifactId>
  <name>Ellipsis with every extension</name>
  <description>The JavaScript engine and all its libraries</description>

  <properties>
    <module.name>org.ellipsisjs.all</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ellipsisjs</groupId>
      <artifactId>ellipsis-web</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ellipsisjs</groupId>
      <artifactId>ellipsis-node</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ellipsisjs</groupId>
      <artifactId>ellipsis-temporal</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ellipsisjs</groupId>
      <artifactId>ellipsis-intl</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ellipsisjs</groupId>
      <artifactId>ellipsis-wasm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ellipsisjs</groupId>
      <artifactId>ellipsis-nashorn</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ellipsisjs</groupId>
      <artifactId>ellipsis-test-runner</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ellipsisjs</groupId>
      <artifactId>ellipsis-test262</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ellipsisjs</groupId>
      <artifactId>ellipsis-typescript</artifactId>
    </dependency>
  </dependencies>
</project>
