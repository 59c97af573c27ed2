<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.ordex</groupId>
    <artifactId>ordex-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ordex-proofs</artifactId>
  <name>ordex proofs</name>
  <description>Runs KeY, Z3 and OpenJML over the contracts of ordex-spec and the paper's algebra</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <openjml.enabled>false</openjml.enabled>
  </properties>

  <!-- KeY is under the GPL, so everything here is in test scope and nothing is shipped. -->
  <dependencies>
    <dependency>
      <groupId>org.key-project</groupId>
      <artifactId>key.core</artifactId>
      <version>2.12.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>tools.aqua</groupId>
      <artifactId>z3-turnkey</artifactId>
      <version>4.14.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.16</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-Xss16m -XX:+UseSerialGC</argLine>
          <systemPropertyVariables>
            <openjml.enabled>${openjml.enabled}</openjml.enabled>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>openjml</id>
      <properties>
        <openjml.enabled>true</openjml.enabled>
      </properties>
    </profile>
  </profiles>
</project>
