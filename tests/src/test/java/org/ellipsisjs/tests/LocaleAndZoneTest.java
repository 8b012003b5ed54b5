package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.ZoneId;
import java.util.Locale;
import org.ellipsisjs.Script;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each context has its own locale and zone. The expected texts are Node's. */
class LocaleAndZoneTest {
  private static final String SHOW =
      """
      function show() {
        const date = new Date(Date.UTC(2024, 6, 1, 12));
        return [(1234.5).toLocaleString(), date.toLocaleString(), date.toTimeString(),
          date.toTemporalInstant().toZonedDateTimeISO(Temporal.Now.timeZoneId()).hour].join(' | ');
      }
      """;

  @Test
  void twoScriptsRunSideBySide() {
    try (Script berlin = load(Locale.GERMANY, "Europe/Berlin");
        Script india = load(Locale.US, "+05:30")) {
      for (int round = 0; round < 2; round++) {
        assertEquals(
            "1.234,5 | 1.7.2024, 14:00:00 | 14:00:00 GMT+0200 (Mitteleuropäische Sommerzeit) | 14",
            berlin.call("show", String.class));
        assertEquals(
            "1,234.5 | 7/1/2024, 5:30:00 PM | 17:30:00 GMT+0530 (GMT+05:30) | 17",
            india.call("show", String.class));
      }
    }
  }

  private static Script load(Locale locale, String zone) {
    return Script.fromText(SHOW).locale(locale).timeZone(ZoneId.of(zone)).load();
  }

  @Test
  void aMalformedLocaleIsRefused() {
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class,
            () ->
                Embedded.builder()
                    .option("ellipsis.locale", "de_DE")
                    .build()
                    .initialize("ellipsis"));
    assertTrue(refusal.getMessage().contains("ellipsis.locale"), refusal::getMessage);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LANG=de_DE.UTF-8 TZ=GMT+3 | de-DE 1.234,5 180",
        "LANG=fr_FR LC_MESSAGES=ca_ES@valencia TZ=:Asia/Tokyo | ca-ES-valencia 1.234,5 -540",
        "LANG=de_DE.UTF-8 LC_ALL=C TZ=Nowhere/Else | en-US 1,234.5 0"
      })
  void theLauncherFollowsTheEnvironment(String variables, String expected) throws Exception {
    ProcessBuilder command =
        Run.withHeap(
            "256m",
            "-p",
            "[Intl.NumberFormat().resolvedOptions().locale, 1234.5.toLocaleString(),"
                + " new Date(0).getTimezoneOffset()].join(' ')");
    command.environment().keySet().removeIf(name -> name.startsWith("LC_"));
    for (String variable : variables.split(" ", -1)) {
      String[] parts = variable.split("=", -1);
      command.environment().put(parts[0], parts[1]);
    }
    assertEquals(expected + "\n", Run.process(command, "").output());
  }
}
