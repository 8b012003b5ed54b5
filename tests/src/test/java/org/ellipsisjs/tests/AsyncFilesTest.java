package org.ellipsisjs.tests;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.io.FileSystem;
import org.graalvm.polyglot.io.IOAccess;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which thread makes the system calls of the asynchronous forms of {@code fs}. */
class AsyncFilesTest {
  private static final String EVERY_KIND =
      """
      const fs = require('fs/promises');
      (async () => {
        await fs.mkdir('own/inner', { recursive: true });
        await fs.writeFile('own/a', 'text');
        await fs.rename('own/a', 'own/b');
        await fs.cp('own/b', 'own/c');
        await fs.chmod('own/c', 0o600);
        const handle = await fs.open('own/c');
        const facts = [(await handle.stat()).size, await handle.readFile('utf8')];
        await handle.close();
        facts.push((await fs.readdir('own', { withFileTypes: true })).map((entry) => entry.name));
        await fs.rm('own', { recursive: true });
        facts.push(await fs.stat('own').catch((error) => error.code));
        globalThis.result = facts.join(' ');
      })();
      """;

  private static final Set<String> ONLY_TEXT = Set.of("parsePath", "toAbsolutePath");

  private final Set<Thread> callers = ConcurrentHashMap.newKeySet();
  private final CountDownLatch stalled = new CountDownLatch(1);
  private final CountDownLatch released = new CountDownLatch(1);

  @TempDir Path folder;

  @Test
  void withThreadsNoCallIsOnTheLoopsThread() {
    assertEquals("4 text b,c,inner ENOENT", run(true, EVERY_KIND));
    assertFalse(callers.isEmpty());
    assertFalse(callers.contains(Thread.currentThread()));
  }

  @Test
  void withoutThreadsEachCallWorksAtOnce() {
    assertEquals("4 text b,c,inner ENOENT", run(false, EVERY_KIND));
    assertEquals(Set.of(Thread.currentThread()), callers);
  }

  @Test
  void aStalledCallHoldsUpNeitherTimersNorOtherCalls() {
    String code =
        """
        const fs = require('fs'), order = [];
        fs.stat('slow', (error) => (globalThis.result = [...order, error.code].join(' ')));
        setTimeout(() => {
          order.push('timer');
          fs.stat('.', () => release(order.push('other')));
        }, 5);
        """;
    assertEquals("timer other ENOENT", run(true, code));
  }

  @Test
  void aRefusalReachesTheCallbackEitherWay() {
    String code = "require('fs').stat('secret', (error) => (globalThis.result = error.code))";
    assertEquals("ERR_ACCESS_DENIED", run(true, code));
    assertEquals("ERR_ACCESS_DENIED", run(false, code));
  }

  @Test
  void aStalledCallEndsWithItsContext() throws InterruptedException {
    Context context = open(true);
    Thread runner =
        new Thread(() -> context.eval(Embedded.LANGUAGE, "require('fs').stat('slow', () => {})"));
    runner.setUncaughtExceptionHandler((thread, cancelled) -> {});
    runner.start();
    assertTrue(stalled.await(20, SECONDS));
    context.close(true);
    for (Thread caller : callers) {
      caller.join(20_000);
      assertFalse(caller.isAlive());
    }
  }

  private String run(boolean threads, String code) {
    try (Context context = open(threads)) {
      context.eval(Embedded.LANGUAGE, code);
      return context.eval(Embedded.LANGUAGE, "result").asString();
    }
  }

  private Context open(boolean threads) {
    Context context =
        Embedded.builder()
            .allowCreateThread(threads)
            .allowIO(IOAccess.newBuilder().fileSystem(watchedFiles()).build())
            .currentWorkingDirectory(folder)
            .build();
    ProxyExecutable release =
        arguments -> {
          released.countDown();
          return null;
        };
    context.getBindings(Embedded.LANGUAGE).putMember("release", release);
    return context;
  }

  private FileSystem watchedFiles() {
    FileSystem real = FileSystem.newDefaultFileSystem();
    return (FileSystem)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {FileSystem.class},
            (proxy, method, arguments) -> {
              if (arguments != null && !ONLY_TEXT.contains(method.getName())) {
                note(String.valueOf(arguments[0]));
              }
              try {
                return method.invoke(real, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }

  private void note(String path) throws InterruptedException {
    if (path.contains("own") || path.endsWith("slow")) {
      callers.add(Thread.currentThread());
    }
    if (path.endsWith("slow")) {
      stalled.countDown();
      assertTrue(released.await(20, SECONDS));
    } else if (path.endsWith("secret")) {
      throw new SecurityException(path);
    }
  }
}
