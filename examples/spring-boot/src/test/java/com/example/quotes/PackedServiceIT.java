package com.example.quotes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packed jar in a JVM of its own, with no flags. */
class PackedServiceIT {
  private static final String LETTER = "Dear &lt;Ada&gt;, it costs EUR %s until 10 March 2028.";

  private final HttpClient client = HttpClient.newHttpClient();
  private String address = "";

  @Test
  @Timeout(180)
  void itServesQuotesWhileItsRuleIsReplaced(@TempDir Path folder) throws Exception {
    Path log = folder.resolve("log");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process service =
        new ProcessBuilder(java, "-jar", "target/quotes.jar", "--server.port=0")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      address = "http://127.0.0.1:" + awaitPort(service, log);
      useIt();
      service.destroy();
      service.waitFor();
      assertFalse(Files.readString(log).contains("Exception"), Files.readString(log));
    } finally {
      service.destroyForcibly();
    }
  }

  private void useIt() throws Exception {
    assertEquals(LETTER.formatted("20.00"), quote());
    AtomicBoolean done = new AtomicBoolean();
    FutureTask<Integer> customer =
        new FutureTask<>(
            () -> {
              int quotes = 0;
              for (; !done.get(); quotes++) {
                assertTrue(quote().startsWith("Dear"));
              }
              return quotes;
            });
    new Thread(customer).start();
    try {
      for (int off = 1; off <= 5; off++) {
        assertEquals(200, change("export const off = () => " + 100 * off).statusCode());
        assertEquals(LETTER.formatted(20 - off + ".00"), quote());
      }
      HttpResponse<String> refused = change("export const off = (");
      assertEquals(422, refused.statusCode());
      assertTrue(refused.body().contains("SyntaxError"), refused.body());
      assertEquals(LETTER.formatted("15.00"), quote());
    } finally {
      done.set(true);
    }
    assertEquals(
        Map.of("calls", 7 + customer.get(), "failures", 0, "reloads", 5),
        new ObjectMapper().readValue(send(request("/statistics")).body(), Map.class));
  }

  private static String awaitPort(Process service, Path log) throws Exception {
    Pattern started = Pattern.compile("Tomcat started on port (\\d+) ");
    while (service.isAlive()) {
      Matcher found = started.matcher(Files.readString(log));
      if (found.find()) {
        return found.group(1);
      }
      Thread.sleep(100);
    }
    throw new AssertionError(Files.readString(log));
  }

  private String quote() throws IOException, InterruptedException {
    return send(request("/quote?customer=%3CAda%3E&cents=2000&day=2028-02-25")).body();
  }

  private HttpResponse<String> change(String text) throws IOException, InterruptedException {
    return send(
        request("/rules/discount.js")
            .header("Content-Type", "text/plain")
            .PUT(HttpRequest.BodyPublishers.ofString(text)));
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(address + path));
  }

  private HttpResponse<String> send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }
}
