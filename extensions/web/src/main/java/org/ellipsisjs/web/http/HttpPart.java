package org.ellipsisjs.web.http;

import java.util.List;

/** What {@link HttpParser} finds. Fields are names and values in turn, as they were sent. */
public sealed interface HttpPart {
  /** A request has a method and a target; a response has a status, and its reason as the text. */
  record Start(
      String method,
      int status,
      String text,
      String version,
      List<String> fields,
      boolean keepAlive,
      boolean upgrade)
      implements HttpPart {}

  /** So many bytes of the body lie just before the input's position. */
  record Content(int length) implements HttpPart {}

  record End(List<String> trailers) implements HttpPart {}
}
