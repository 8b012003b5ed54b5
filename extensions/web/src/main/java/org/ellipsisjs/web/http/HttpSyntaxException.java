package org.ellipsisjs.web.http;

import java.io.IOException;

/** A message that cannot be read, or could be read in two ways. The codes are Node's. */
public final class HttpSyntaxException extends IOException {
  public final String code;

  HttpSyntaxException(String kind, String reason) {
    super(reason);
    code = "HPE_" + kind;
  }
}
