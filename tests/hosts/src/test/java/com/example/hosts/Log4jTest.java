package com.example.hosts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.MarkerManager;
import org.apache.logging.log4j.core.LoggerContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Log4jTest {
  @Test
  void aScriptFiltersEvents(@TempDir Path folder) throws Exception {
    Path log = folder.resolve("log.txt");
    System.setProperty("log4j2.Script.enableLanguages", "javascript,nashorn");
    System.setProperty("log.file", log.toString());
    try (LoggerContext context = new LoggerContext("test", null, getClass().getResource("/filtered-log.xml").toURI())) {
      context.start();
      Logger logger = context.getLogger("shop");
      for (int i = 0; i < 1000; i++) {
        logger.info("noise {}", i);
      }
      logger.info(MarkerManager.getMarker("AUDIT"), "paid");
      logger.error("card 1234");
      logger.error("broken");
    }
    assertEquals(List.of("paid", "broken"), Files.readAllLines(log));
  }
}
