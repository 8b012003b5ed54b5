package org.ellipsisjs.engine;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import java.util.function.Supplier;
import org.ellipsisjs.host.LauncherSupport;
import org.ellipsisjs.host.module.CommonJs;
import org.ellipsisjs.runtime.call.Environment;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.module.ModuleCode;
import org.ellipsisjs.runtime.module.Modules;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.translate.TranslationUnit;

/** Runs a source that the embedder evaluates: a script, a CommonJS file or a module. */
final class EntryRoot extends RootNode {

  private final Supplier<Object> program;

  EntryRoot(EllipsisLanguage language, Source source) {
    super(language);
    SharedState shared = language.shared();
    if (EllipsisLanguage.MODULE.equals(source.getMimeType())) {
      ModuleCode code = shared.services().compileModule(source);
      program = () -> Modules.evaluateEntry(code);
    } else if (EllipsisLanguage.COMMON_JS.equals(source.getMimeType())) {
      TranslationUnit unit =
          EngineServices.parse(shared, source, EngineServices.bodyWith(CommonJs.PARAMETERS));
      program = () -> CommonJs.runMain(unit.asFunction(""), source);
    } else if (EllipsisLanguage.LAUNCHER.equals(source.getMimeType())) {
      program = LauncherSupport::create;
    } else {
      FunctionCode code = shared.services().compileScript(source);
      program = () -> TranslationUnit.run(code, Environment.NONE);
    }
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return run();
  }

  @TruffleBoundary
  private Object run() {
    return Agent.get(this).runFromHost(program);
  }

  @Override
  public boolean isInternal() {
    return true;
  }
}
