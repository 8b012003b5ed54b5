package com.example.quotes;

import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.time.LocalDate;
import org.ellipsisjs.Script;
import org.springframework.stereotype.Service;

/** A script in the jar, with a sibling module, an npm package and a plain library. */
@Service
class Letters {
  record Quote(String customer, int cents, LocalDate day) {}

  interface Writer {
    String write(Quote quote);
  }

  private final Script script =
      Script.fromResource(Letters.class, "/rules/letter.mjs")
          .allowResources(Letters.class, "/rules")
          .preloadResource(
              Letters.class, "/META-INF/resources/webjars/handlebars/4.7.7/dist/handlebars.js")
          .loadTimeLimit(Duration.ofSeconds(30))
          .timeLimit(Duration.ofSeconds(2))
          .poolSize(4)
          .load();

  final Writer writer = script.as(Writer.class);

  @PreDestroy
  void close() {
    script.close(Duration.ofSeconds(10));
  }
}
