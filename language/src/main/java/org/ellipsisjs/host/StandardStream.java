package org.ellipsisjs.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.TruffleLanguage;
import java.io.IOException;
import java.io.OutputStream;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** The current context's two output streams. Text is written as UTF-8, and at once. */
public enum StandardStream {
  OUT,
  ERR;

  private static final int REPLACEMENT_CHARACTER = 0xfffd;

  public void write(String text) {
    write(wellFormed(text).getBytes(UTF_8));
  }

  public void write(byte[] bytes) {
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

  /** The JDK would encode a lone surrogate as a question mark. */
  private static String wellFormed(String text) {
    if (text.codePoints().noneMatch(StandardStream::isSurrogate)) {
      return text;
    }
    int[] mended = text.codePoints().map(c -> isSurrogate(c) ? REPLACEMENT_CHARACTER : c).toArray();
    return new String(mended, 0, mended.length);
  }

  private static boolean isSurrogate(int codePoint) {
    return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
  }
}
