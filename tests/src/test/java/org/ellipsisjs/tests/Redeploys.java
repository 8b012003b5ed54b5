package org.ellipsisjs.tests;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntUnaryOperator;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import org.ellipsisjs.Script;

/**
 * Deploys an application three times on one thread, as a server does. With the argument {@code
 * bundled} each has its own Ellipsis, and with {@code shared} the server has the only one.
 */
final class Redeploys {
  /** It uses both APIs with classes of its own, until they are compiled. */
  public static final class Application implements Callable<Integer> {
    public record Line(int cents) {}

    public interface Pricing {
      Line twice(Line line);
    }

    public static final class Rates {
      public int apply(IntUnaryOperator rule) {
        return rule.applyAsInt(1);
      }
    }

    @Override
    public Integer call() throws Exception {
      String code =
          "function twice(line) { return { cents: line.cents * rates.apply((n) => n + 1) }; }";
      ScriptEngine engine = new ScriptEngineManager().getEngineByName("ellipsis");
      engine.put("rates", new Rates());
      engine.eval(code + " function cents(line) { return twice(line).cents; }");
      int total = 0;
      try (Script script =
          Script.fromText(code)
              .global("rates", new Rates())
              .timeLimit(Duration.ofMinutes(1))
              .load()) {
        Pricing pricing = script.as(Pricing.class);
        for (int i = 0; i < 500; i++) {
          total += pricing.twice(new Line(1)).cents();
          total += (Integer) ((Invocable) engine).invokeFunction("cents", new Line(1));
        }
      }
      return total;
    }
  }

  /** Loads the application itself, and leaves all else to its parent. */
  private static final class ApplicationLoader extends ClassLoader {
    ApplicationLoader() {
      super(Redeploys.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      Class<?> known = findLoadedClass(name);
      if (known != null || !name.startsWith(Redeploys.class.getName())) {
        return known != null ? known : super.loadClass(name, resolve);
      }
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        byte[] bytes = in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  private Redeploys() {}

  public static void main(String[] args) throws Exception {
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      loaders.add(deploy(args[0].equals("shared") ? new ApplicationLoader() : bundle()));
    }
    for (int round = 0; args[0].equals("shared") && round < 30 && isAnyAlive(loaders); round++) {
      System.gc();
      Thread.sleep(100);
      // Truffle closes the engines that have been collected when it makes another.
      Script.fromText("").load().close();
    }
    System.out.println(isAnyAlive(loaders) ? "some are kept" : "all are collected");
    Thread.sleep(Long.getLong("hold", 0));
  }

  private static boolean isAnyAlive(List<WeakReference<ClassLoader>> loaders) {
    return loaders.stream().anyMatch(loader -> !loader.refersTo(null));
  }

  private static ClassLoader bundle() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
  }

  private static WeakReference<ClassLoader> deploy(ClassLoader loader) throws Exception {
    Thread.currentThread().setContextClassLoader(loader);
    Class<?> application = loader.loadClass(Redeploys.class.getName() + "$Application");
    System.out.println(((Callable<?>) application.getConstructor().newInstance()).call());
    Thread.currentThread().setContextClassLoader(Redeploys.class.getClassLoader());
    return new WeakReference<>(loader);
  }
}
