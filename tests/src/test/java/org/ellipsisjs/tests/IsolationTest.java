package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One script's trouble stays its own. Each test has a JVM to itself. The soak runs only if the
 * property {@code soak.calls} is set.
 */
class IsolationTest {
  private static final String FULL =
      "STOPPED The heap is full, so the script's context was dropped\n";

  @ParameterizedTest
  @CsvSource({
    "CALLS, 1024, 400",
    "CALLBACKS, 256, -1",
    "GENERATORS, 256, 0",
    "PROXIES, 256, 400",
    "NESTED_SOURCE, 256, 400"
  })
  void nothingIsFirstDoneAtTheEndOfTheStack(Overflows.Way way, String kilobytes, int threshold)
      throws Exception {
    List<String> options = List.of("-Dpolyglot.ellipsis.compile-threshold=" + threshold);
    assertEquals(
        "all " + Family.all().size() + " work\n",
        OwnJvm.likeThis().run(options, Overflows.class, way.name(), kilobytes).output());
  }

  @Test
  void aFullHeapEndsOnlyTheScriptThatFilledIt() throws Exception {
    assertEquals(
        FULL.repeat(Hoards.SCRIPTS.size() + 2)
            + "30000000\nSTOPPED The time limit of 100 ms was exceeded\n",
        OwnJvm.likeThis().run(List.of("-Xmx96m"), Hoards.class).output());
  }

  @ParameterizedTest(name = "on JDK 25: {0}")
  @ValueSource(booleans = {false, true})
  @EnabledIfSystemProperty(named = "soak.calls", matches = ".+")
  void wellBehavedScriptsNoticeNothing(boolean onJdk25) throws Exception {
    String output =
        (onJdk25 ? OwnJvm.ofJdk25() : OwnJvm.likeThis())
            .run(
                List.of("-Xmx192m"),
                Soak.class,
                System.getProperty("soak.seed", "1"),
                System.getProperty("soak.calls"))
            .withoutErrors();
    System.out.print(output);
    assertTrue(output.startsWith("0 faults"), output);
  }

  @Test
  void aSharedEllipsisKeepsNoApplicationAlive() throws Exception {
    assertEquals(
        "2000\n".repeat(3) + "all are collected\n",
        OwnJvm.likeThis().run(List.of(), Redeploys.class, "shared").withoutErrors());
  }

  @Test
  void aSecondCopyOfEllipsisPrintsNoWarning() throws Exception {
    String output = OwnJvm.likeThis().run(List.of(), Redeploys.class, "bundled").withoutErrors();
    assertTrue(output.startsWith("2000\n".repeat(3)), output);
  }
}
