<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bernoullibs</groupId>
    <artifactId>bernoulli-bs-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <groupId>org.bernoullibs.sdk</groupId>
  <artifactId>declarations</artifactId>
  <packaging>pom</packaging>
  <name>KNIME declarations</name>

  <modules>
    <module>org.knime.core</module>
    <module>org.knime.core.ui</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- Signatures without behaviour give the bug checkers nothing to check. -->
          <execution>
            <id>default-compile</id>
            <configuration combine.self="override"/>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <!-- Enough of a bundle for Tycho to resolve Require-Bundle. Only modules that depend on it see it. -->
            <manifestEntries>
              <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
              <Bundle-SymbolicName>${project.artifactId}</Bundle-SymbolicName>
              <Bundle-Version>5.8.0</Bundle-Version>
            </manifestEntries>
          </archive>
        </configuration>
        <executions>
          <!-- Tycho sees a module only once it is a jar, and "./mvnw test" stops before "package". -->
          <execution>
            <id>default-jar</id>
            <phase>process-classes</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
