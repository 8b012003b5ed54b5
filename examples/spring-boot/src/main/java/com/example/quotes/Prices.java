package com.example.quotes;

import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptBuilder;
import org.ellipsisjs.ScriptStatistics;
import org.springframework.stereotype.Service;

/** A script that is replaced while the service runs. A map stands in for a database's table. */
@Service
class Prices {
  interface Rule {
    int price(int cents);
  }

  private Map<String, String> table =
      Map.of(
          "price.js",
          "import { off } from './discount.js'; export const price = (c) => c - off(c);",
          "discount.js",
          "export const off = () => 0;");

  private final Script script = from(table).load();

  final Rule rule = script.as(Rule.class);

  private static ScriptBuilder from(Map<String, String> modules) {
    return Script.fromModule("price.js", modules::get)
        .timeLimit(Duration.ofSeconds(2))
        .memoryLimit(32 << 20);
  }

  /** The change is stored only if the script loads with it. */
  synchronized void change(String name, String text) {
    Map<String, String> changed = new HashMap<>(table);
    changed.put(name, text);
    script.reload(from(changed));
    table = changed;
  }

  ScriptStatistics statistics() {
    return script.statistics();
  }

  @PreDestroy
  void close() {
    script.close(Duration.ofSeconds(10));
  }
}
