package org.ellipsisjs.runtime.coroutine;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayDeque;
import java.util.Deque;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.promise.Promises;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-asyncgenerator-objects */
public final class JsAsyncGenerator extends JsObject {
  private record Request(Coroutine.Resumption how, Object value, JsPromise promise) {}

  private final Coroutine coroutine;
  private @Nullable Requests requests;

  public JsAsyncGenerator(JsObject prototype, Coroutine coroutine) {
    super(prototype);
    this.coroutine = coroutine;
  }

  public Coroutine coroutine() {
    return coroutine;
  }

  /** {@code next}, {@code throw} or {@code return}: the promise of the result object. */
  @TruffleBoundary
  public JsPromise request(Coroutine.Resumption how, Object value) {
    if (requests == null) {
      requests = new Requests(coroutine);
    }
    JsPromise promise = JsPromise.create();
    requests.add(new Request(how, value, promise));
    return promise;
  }

  /** [[AsyncGeneratorQueue]]. Its head is the request that is being served. */
  private static final class Requests extends AsyncDriver {
    private final Deque<Request> queue = new ArrayDeque<>(1);
    private boolean busy;

    Requests(Coroutine coroutine) {
      super(coroutine);
    }

    void add(Request request) {
      queue.add(request);
      if (!busy) {
        drain();
      }
    }

    private void drain() {
      busy = true;
      while (!queue.isEmpty()) {
        if (!serve(queue.element())) {
          return;
        }
      }
      busy = false;
    }

    /** False if the request has to wait for a promise. */
    private boolean serve(Request request) {
      Coroutine.Resumption how = request.how();
      if (coroutine.state() == Coroutine.State.START && how != Coroutine.Resumption.NEXT) {
        coroutine.finish();
      }
      if (coroutine.state() != Coroutine.State.DONE) {
        return advance(how, request.value());
      }
      if (how == Coroutine.Resumption.RETURN) {
        return awaitReturn(request.value());
      }
      boolean normal = how == Coroutine.Resumption.NEXT;
      complete(normal, normal ? Undefined.INSTANCE : request.value());
      return true;
    }

    /** https://tc39.es/ecma262/#sec-asyncgeneratorawaitreturn */
    private boolean awaitReturn(Object value) {
      try {
        Promises.resolved(value).react(this);
        return false;
      } catch (JsException | StackOverflowError thrown) {
        complete(false, Errors.thrownValue(thrown));
        return true;
      }
    }

    @Override
    public void settled(boolean fulfilled, Object value) {
      if (coroutine.state() == Coroutine.State.DONE) {
        complete(fulfilled, value);
        drain();
      } else if (advance(afterAwait(fulfilled), value)) {
        drain();
      }
    }

    @Override
    public @Nullable JsObject nextPromise() {
      return queue.isEmpty() ? null : queue.element().promise();
    }

    /** https://tc39.es/ecma262/#sec-asyncgeneratorcompletestep */
    @Override
    void complete(boolean normal, Object value) {
      JsPromise promise = queue.remove().promise();
      if (normal) {
        promise.resolve(
            IteratorRecord.createResult(value, coroutine.state() == Coroutine.State.DONE));
      } else {
        promise.reject(value);
      }
    }
  }
}
