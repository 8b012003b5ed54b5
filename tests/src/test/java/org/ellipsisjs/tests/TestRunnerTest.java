package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

/** {@code ellipsis test}. The passing fixtures pass on Jest 29 too, with the same counts. */
class TestRunnerTest {
  private static final Path FIXTURES = Checkout.TESTS.resolve("fixtures/jest");

  @Test
  void findsAndRunsEachFileOnItsOwn() throws Exception {
    assertHas(
        Run.engine("test", fixture("passing"), "--verbose").output(),
        "Test Suites: 5 passed, 5 total",
        "Tests:       2 skipped, 1 todo, 69 passed, 72 total",
        "✓ 2 + -2 is 0",
        "a 1 {\"b\":[1]} 100%\n    ✓ row 0 is 1");
  }

  @Test
  void explainsFailures(@TempDir Path folder) throws Exception {
    Path xml = folder.resolve("reports/junit.xml");
    Run run = Run.engine("test", "--junit", xml.toString(), fixture("failing"));
    assertEquals(1, run.status(), run::toString);
    assertHas(
        run.out(),
        "Test Suites: 3 failed, 3 total",
        "Tests:       10 failed, 1 passed, 11 total",
        """
                "id": 7,
                "tags": [
                  "a",
            -     "b",
            +     "c",
        """,
        "> 4 |   expect({ id: 7,",
        "> 7 | test('a late failure'",
        "Exceeded timeout of 10 ms for a test.",
        "given to done",
        "RangeError: The number 0.5",
        "process.exit called with \"0\"",
        "thrown: \"no database\"",
        "must contain at least one test",
        "Cannot find module './absent'");

    Element root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(xml.toFile())
            .getDocumentElement();
    assertEquals("10", root.getAttribute("failures"));
    assertEquals("2", root.getAttribute("errors"));
    Element last = (Element) root.getElementsByTagName("failure").item(9);
    assertEquals("<i>\\u001b\\ud800", last.getAttribute("message"));
    assertEquals("<b a=\"&\">\\u0001\n]]>", ((Element) last.getParentNode()).getAttribute("name"));
  }

  /** {@code forms.lcov} is what Jest 29 writes for that file. */
  @Test
  void measuresCoverage(@TempDir Path folder) throws Exception {
    Path project = Checkout.TESTS.resolve("fixtures/coverage");
    Run run =
        Run.engine(
            "test",
            project.toString(),
            "--coverageDirectory=" + folder,
            "--collectCoverageFrom=" + project + "/**/*.{js,mjs,ts?}",
            "--coverageThreshold={\"global\":{\"lines\":75,\"branches\":70,\"functions\":-4}}");
    assertEquals(1, run.status(), run::toString);
    assertEquals(
        "Coverage of branches is 67.74%, below 70%\n5 functions are not covered, and only 4 may be\n",
        run.err());
    assertHas(
        run.out(),
        "3 passed, 3 total",
        """
        All files     |      75 |    67.74 |   64.28 |   75.86 |
         forms.js     |   78.78 |    74.07 |   66.66 |   79.16 | 6,12-13,28,48
         typed.tsx    |      80 |       50 |      75 |      75 | 23
         unloaded.mjs |       0 |        0 |       0 |       0 | 1
        """);
    assertHas(
        Files.readString(folder.resolve("lcov.info")),
        "src/forms.js\n" + Files.readString(project.resolve("forms.lcov")),
        "DA:9,1\nDA:12,1\nDA:16,1\nDA:23,0\nLF:4\nLH:3\nBRDA:16,0,0,0\nBRDA:16,0,1,1\n");
  }

  @Test
  void selectsTestsByName() throws Exception {
    String file = fixture("failing/failures.test.js");
    assertHas(Run.engine("test", file, "-t", "^PASS").output(), "10 skipped, 1 passed, 11 total");
    Run.engine("test", file, "-t", "no such name").assertFails(1, "No tests found");
  }

  @Test
  void replacesASnapshotOnlyWhenAsked(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("a.test.js"), "test('a', () => expect('`').toMatchSnapshot());");
    Path stored = Files.createDirectory(folder.resolve("__snapshots__")).resolve("a.test.js.snap");
    Files.writeString(stored, "exports[`a 1`] = `1`;\nexports[`b 1`] = `2`;\n");
    assertHas(Run.engine("test", folder.toString()).out(), "Snapshot name: a 1", "1 failed");
    Run.engine("test", folder.toString(), "-u").output();
    assertHas(Files.readString(stored), "exports[`a 1`] = `\"\\`\"`;", "exports[`b 1`] = `2`;");
  }

  @Test
  void failsWithNoTests(@TempDir Path folder) throws Exception {
    Files.writeString(
        Files.createDirectory(folder.resolve("node_modules")).resolve("a.test.js"), "");
    Run.engine("test", folder.toString()).assertFails(1, "No tests found");
  }

  @Test
  void refusesBadOptions(@TempDir Path folder) throws Exception {
    Path test = Files.writeString(folder.resolve("a.test.js"), "// kept");
    Path link = Files.createSymbolicLink(folder.resolve("report.xml"), test);
    Run.engine("test", "--junit", test.toString()).assertFails(9, "would overwrite");
    Run.engine("test", "--junit", link.toString()).assertFails(9, "would overwrite");
    assertEquals("// kept", Files.readString(test));
    Run.engine("test", "--watch").assertFails(9, "--watch");
  }

  private static String fixture(String name) {
    return FIXTURES.resolve(name).toString();
  }

  private static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> part + "\nis not in\n" + text);
    }
  }
}
