package org.ellipsisjs.nashorn;

import java.util.List;
import javax.script.ScriptEngine;
import org.ellipsisjs.scripting.EllipsisScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** The engines of the name {@code nashorn}. A file's extension or type never selects them. */
public final class NashornFactory extends EllipsisScriptEngineFactory {
  /** For the service loader. */
  public NashornFactory() {
    super(true, null);
  }

  /** {@code ScriptEngineManager} keeps only one factory of each engine name. */
  @Override
  public String getEngineName() {
    return "Ellipsis as Nashorn";
  }

  @Override
  public List<String> getNames() {
    return OtherEngines.namesOfNashorn();
  }

  @Override
  public List<String> getExtensions() {
    return List.of();
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of();
  }

  @Override
  public @Nullable Object getParameter(String key) {
    return key.equals(ScriptEngine.NAME) ? "nashorn" : super.getParameter(key);
  }
}
