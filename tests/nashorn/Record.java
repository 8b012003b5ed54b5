import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;

/** Writes what each script prints to the {@code .out} beside it. */
final class Record {
  private Record() {}

  public static void main(String[] scripts) throws Exception {
    for (String script : scripts) {
      ScriptEngine engine = new ScriptEngineManager().getEngineByName("nashorn");
      StringWriter output = new StringWriter();
      engine.getContext().setWriter(output);
      engine.eval(Files.readString(Path.of(script)));
      Files.writeString(Path.of(script.replaceFirst("\\.js$", ".out")), output.toString());
    }
  }
}
