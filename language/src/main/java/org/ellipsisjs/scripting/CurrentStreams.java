package org.ellipsisjs.scripting;

import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.util.function.Function;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * A context's streams, which lead to those of the latest evaluation. That is held weakly: it refers
 * to the bindings, and a context that can reach its own bindings is never freed.
 */
final class CurrentStreams {
  private volatile WeakReference<@Nullable ScriptContext> current = new WeakReference<>(null);

  void use(ScriptContext context) {
    if (!current.refersTo(context)) {
      current = new WeakReference<>(context);
    }
  }

  InputStream in() {
    return new ReaderStream(() -> find(ScriptContext::getReader));
  }

  OutputStream out() {
    return new WriterStream(() -> find(ScriptContext::getWriter));
  }

  OutputStream err() {
    return new WriterStream(() -> find(ScriptContext::getErrorWriter));
  }

  private <T> @Nullable T find(Function<ScriptContext, T> stream) {
    ScriptContext context = current.get();
    return context == null ? null : stream.apply(context);
  }
}
