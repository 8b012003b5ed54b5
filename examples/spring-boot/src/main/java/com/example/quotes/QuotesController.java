package com.example.quotes;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Map;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.ScriptStatistics;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The service's three requests. */
@RestController
class QuotesController {
  private final Prices prices;
  private final Letters letters;

  QuotesController(Prices prices, Letters letters) {
    this.prices = prices;
    this.letters = letters;
  }

  @GetMapping(path = "/quote", produces = MediaType.TEXT_PLAIN_VALUE)
  String quote(@RequestParam String customer, @RequestParam int cents, @RequestParam String day) {
    return letters.writer.write(
        new Letters.Quote(customer, prices.rule.price(cents), LocalDate.parse(day)));
  }

  @PutMapping(path = "/rules/{name}", consumes = MediaType.TEXT_PLAIN_VALUE)
  void change(@PathVariable String name, @RequestBody String text) {
    prices.change(name, text);
  }

  @GetMapping("/statistics")
  Map<String, Long> statistics() {
    ScriptStatistics counts = prices.statistics();
    return Map.of(
        "calls", counts.calls(), "failures", counts.failures(), "reloads", counts.reloads());
  }

  @ExceptionHandler({
    EllipsisException.class,
    IllegalArgumentException.class,
    DateTimeException.class
  })
  ResponseEntity<String> refuse(RuntimeException failure) {
    return ResponseEntity.unprocessableEntity()
        .contentType(MediaType.TEXT_PLAIN)
        .body(failure.getMessage());
  }
}
