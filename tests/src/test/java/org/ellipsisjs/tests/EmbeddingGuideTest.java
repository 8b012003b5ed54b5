package org.ellipsisjs.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the Java snippets of the guide. A comment says what each line prints. */
class EmbeddingGuideTest {
  private static final Pattern SNIPPET =
      Pattern.compile("^```java\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);
  private static final Pattern PRINTS = Pattern.compile("// prints (.*)");
  private static final String PROGRAM =
      """
      import com.fasterxml.jackson.databind.*;
      import java.math.*;
      import java.time.Duration;
      import java.util.*;
      import java.util.concurrent.*;
      import java.util.function.*;
      import javax.script.*;
      import org.ellipsisjs.*;
      import org.graalvm.polyglot.*;

      public class Guide {
        public static void run(java.io.PrintStream out) throws Exception {
          %s
        }
      }
      """;

  @Test
  void eachSnippetPrintsWhatItSays(@TempDir Path folder) throws Exception {
    String guide =
        Files.readString(Checkout.ROOT.resolve("docs/embedding.md"))
            + Files.readString(Checkout.ROOT.resolve("docs/service.md"))
            + Files.readString(Checkout.ROOT.resolve("docs/nashorn.md"));
    String code =
        SNIPPET
            .matcher(guide)
            .results()
            .map(snippet -> "{\n" + snippet.group(1) + "}\n")
            .collect(Collectors.joining());
    List<String> expected = PRINTS.matcher(code).results().map(line -> line.group(1)).toList();
    assertFalse(expected.isEmpty());

    compile(
        Files.writeString(
            folder.resolve("Guide.java"), PROGRAM.formatted(code.replace("System.out", "out"))));
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader
          .loadClass("Guide")
          .getMethod("run", PrintStream.class)
          .invoke(null, new PrintStream(printed, true, UTF_8));
    }
    assertEquals(expected, printed.toString(UTF_8).lines().toList());
  }

  private static void compile(Path source) {
    String path =
        System.getProperty("java.class.path")
            + File.pathSeparator
            + System.getProperty("jdk.module.path", "");
    ByteArrayOutputStream report = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                report,
                report,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                path,
                source.toString());
    assertEquals(0, status, report.toString(UTF_8));
  }
}
