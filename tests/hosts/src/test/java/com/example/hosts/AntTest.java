package com.example.hosts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ant's {@code script}, {@code scriptdef} and their like. */
class AntTest {
  @TempDir Path folder;

  private String resultOf(String target) {
    Project project = new Project();
    project.init();
    project.setUserProperty("folder", folder.toString());
    ProjectHelper.configureProject(project, new File("src/test/resources/build.xml"));
    project.executeTarget(target);
    return project.getProperty("result");
  }

  @Test
  void aScriptReadsAndSetsProperties() {
    assertEquals("1.3 of shop", resultOf("properties"));
  }

  @Test
  void aScriptImportsPackagesAndRunsTasks() throws Exception {
    assertEquals("1.txt 2.txt", resultOf("tasks"));
    assertEquals("4", Files.readString(folder.resolve("2.txt")));
  }

  @Test
  void aScriptDefinesATask() {
    assertEquals("HELLO:build.xml", resultOf("defined"));
  }

  @Test
  void aScriptIsAConditionAndAFilter() {
    assertEquals("b-a", resultOf("filtered"));
  }

  @Test
  void aScriptFailsTheBuild() {
    assertEquals("too old", assertThrows(BuildException.class, () -> resultOf("failing")).getMessage());
  }
}
