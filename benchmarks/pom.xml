<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.hindcast</groupId>
    <artifactId>hindcast-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>hindcast-benchmarks</artifactId>
  <name>Hindcast benchmarks</name>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <jmh.version>1.37</jmh.version>
    <!-- check, record (a new baseline) or smoke (only that they run) -->
    <bench>check</bench>
    <!-- The commit to compare with, if not the one that baseline.csv names. -->
    <bench.against/>
    <!-- One benchmark, such as Fit.scir, or those of one class, such as Fit. -->
    <bench.only/>
    <!-- More options for the JVMs that are measured, such as -XX:UseAVX=2. -->
    <bench.jvm/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.hindcast</groupId>
      <artifactId>hindcast</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <configuration>
          <includeScope>runtime</includeScope>
          <outputFile>${project.build.directory}/classpath.txt</outputFile>
        </configuration>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>bench</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-classpath</argument>
                <classpath/>
                <argument>-Dbench=${bench}</argument>
                <argument>-Dbench.against=${bench.against}</argument>
                <argument>-Dbench.only=${bench.only}</argument>
                <argument>-Dbench.jvm=${bench.jvm}</argument>
                <argument>-Dmaven.home=${maven.home}</argument>
                <argument>-Dmaven.offline=${settings.offline}</argument>
                <argument>-Dmaven.repo.local=${settings.localRepository}</argument>
                <argument>dev.hindcast.bench.gate.Gate</argument>
              </arguments>
            </configuration>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
