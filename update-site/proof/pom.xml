<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bernoullibs</groupId>
    <artifactId>bernoulli-bs-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>bernoulli-bs-update-site-proof</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Bernoulli/BS trial installation</name>

  <dependencies>
    <dependency>
      <groupId>org.bernoullibs</groupId>
      <artifactId>bernoulli-bs-update-site</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.bernoullibs.sdk</groupId>
      <artifactId>org.knime.core</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.bernoullibs.sdk</groupId>
      <artifactId>org.knime.core.ui</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <!-- The declarations in both modes: the real bundles would bring all of KNIME with them. -->
          <target combine.self="override"/>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>install-from-zip</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>director</goal>
            </goals>
            <configuration>
              <repositories>jar:${project.baseUri}../target/bernoulli-bs-update-site-${project.version}.zip!/,${project.baseUri}target/repository</repositories>
              <installIUs>org.bernoullibs.knime.feature.feature.group</installIUs>
              <destination>${project.build.directory}/installation</destination>
              <profile>trial</profile>
              <installFeatures>true</installFeatures>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <!-- The director would keep the bundle of an earlier build, since it has the same version. -->
          <execution>
            <id>forget-earlier-installation</id>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
