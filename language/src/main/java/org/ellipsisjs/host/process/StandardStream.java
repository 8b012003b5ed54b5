package org.ellipsisjs.host.process;

import com.oracle.truffle.api.TruffleLanguage;
import java.io.IOException;
import java.io.OutputStream;
import org.ellipsisjs.host.bytes.Utf8;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.limit.Limiter;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** The current context's two output streams. Text is written as UTF-8, and at once. */
public enum StandardStream {
  OUT,
  ERR;

  public void write(String text) {
    write(Utf8.encode(text));
  }

  public void write(byte[] bytes) {
    Limiter limiter = Agent.current().limiter();
    if (limiter != null) {
      limiter.beforeWriting(bytes.length);
    }
    TruffleLanguage.Env env = Agent.current().env();
    OutputStream stream = this == OUT ? env.out() : env.err();
    try {
      stream.write(bytes);
      stream.flush();
    } catch (IOException e) {
      throw Errors.create(
          Intrinsic.ERROR_PROTOTYPE, "Cannot write output: %s", String.valueOf(e.getMessage()));
    }
  }
}
