package org.ellipsisjs.typescript.grammar;

import java.util.List;
import java.util.Set;
import org.ellipsisjs.host.module.CommonJs;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.ellipsisjs.syntax.tree.Statement.DeclarationKind;

/**
 * A file with {@code import} or {@code export} runs as an ES module, where {@code tsc} may have
 * been making CommonJS of it. This gives it {@code require} and the like, if it uses them.
 */
final class CommonJsNames extends ReadingPart {
  private static final String ALL = "%commonJs";

  private boolean isUsed;

  CommonJsNames(TypedReading reading) {
    super(reading);
  }

  /** The names that the text may be using without declaring them. */
  List<String> candidates() {
    return core.isModule() && reading.format.mayBeCommonJs()
        ? CommonJs.PARAMETERS.stream().filter(lexer::hasRead).toList()
        : List.of();
  }

  /** The function behind {@code import x = require()}. */
  Expression require(TreeMaker make) {
    isUsed = core.isModule();
    return isUsed ? make.member(ALL, "require") : make.name("require");
  }

  /** Ends the text by making the value all that it exports. */
  void exportAsWhole(Expression value) {
    TreeMaker make = TreeMaker.at(value);
    if (!core.isModule()) {
      reading.top.statements.add(make.store(make.member("module", "exports"), value));
      return;
    }
    Identifier name = make.name(ModuleEntries.DEFAULT_BINDING);
    reading.top.statements.add(make.declare(DeclarationKind.CONST, name, value));
    core.addExport("default", name.name(), make);
    core.addExport("module.exports", name.name(), make);
  }

  void finish() {
    Set<String> names = reading.text.commonJsNames;
    if (!isUsed && names.isEmpty()) {
      return;
    }
    TreeMaker make = new TreeMaker(0, 0);
    Expression all =
        make.call(
            make.supplied("internal/commonjs", "namesFor"), make.string(reading.format.name()));
    reading.top.hoist(make.declare(DeclarationKind.VAR, make.name(ALL), all));
    for (String name : names) {
      reading.top.hoist(make.declare(DeclarationKind.VAR, make.name(name), make.member(ALL, name)));
    }
    if ((names.contains("module") || names.contains("exports")) && !core.hasExports()) {
      exportAsWhole(make.member(make.member(ALL, "module"), "exports"));
    }
  }
}
