package org.ellipsisjs.translate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.coroutine.StartCoroutineNode;
import org.ellipsisjs.nodes.function.FunctionBodyNode;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.DynamicBindings;
import org.ellipsisjs.runtime.operation.GlobalDeclarations;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.syntax.scope.Binding;
import org.ellipsisjs.syntax.scope.Scope;
import org.ellipsisjs.syntax.tree.ProgramSyntax;
import org.ellipsisjs.syntax.tree.Statement;

/** The top level of scripts, evals and modules. */
final class Programs extends TranslatorPart {
  private final Scope scope;
  private final List<StatementNode> nodes = new ArrayList<>();

  Programs(Translator translator) {
    super(translator);
    this.scope = translator.scope;
  }

  ExpressionNode translate(ProgramSyntax program, ProgramCode.Part part) {
    if (part == ProgramCode.Part.MODULE_BODY) {
      translator.coroutine();
      translator.suspends = scope.suspendsIn(program.start(), program.end());
      translator.statements.addAll(program.body(), nodes);
      return translator.suspensions.start(
          StartCoroutineNode.Driver.MODULE,
          new FunctionBodyNode(located(nodes), undefined(), undefined()));
    }
    translator.variables.allocate(scope, nodes);
    declare();
    Local completion = translator.newLastingLocal();
    if (part == ProgramCode.Part.WHOLE) {
      translator.completion = completion;
      translator.statements.addAll(program.body(), nodes);
    }
    return new FunctionBodyNode(located(nodes), read(completion), undefined());
  }

  private void declare() {
    if (scope.kind() == Scope.Kind.MODULE
        || (scope.kind() == Scope.Kind.EVAL && scope.isStrict())) {
      translator.variables.instantiateFunctions(scope, nodes);
      return;
    }
    Scope target = scope.evalVarScope();
    if (target == null) {
      declareGlobals();
    } else {
      declareInFunction(target);
    }
  }

  private void declareGlobals() {
    Map<String, ExpressionNode> functions = new LinkedHashMap<>();
    for (Statement.FunctionDeclaration declaration : scope.functions()) {
      functions.remove(declaration.binding());
      functions.put(declaration.binding(), translator.literals.declared(declaration));
    }
    GlobalDeclarations declarations =
        new GlobalDeclarations(
            scope.globalLexicalNames(),
            scope.varNames(),
            new LinkedHashSet<>(functions.keySet()),
            scope.hoistedBlockFunctionNames(),
            scope.kind() == Scope.Kind.EVAL);
    if (!declarations.isEmpty()) {
      nodes.add(
          effect(
              runtime(
                  declarations::instantiate, functions.values().toArray(new ExpressionNode[0]))));
    }
  }

  /** https://tc39.es/ecma262/#sec-evaldeclarationinstantiation */
  private void declareInFunction(Scope target) {
    Set<String> names = new LinkedHashSet<>(scope.hoistedBlockFunctionNames());
    names.addAll(scope.varNames());
    for (String name : names) {
      Binding existing = target.get(name);
      if (existing == null || existing.kind() == Binding.Kind.FUNCTION_NAME) {
        nodes.add(
            effect(
                runtime(
                    in -> DynamicBindings.declareEvalVariable((JsObject) in[0], in[1]),
                    translator.names.evalVariables(target),
                    constant(Strings.of(name)))));
      }
    }
    for (Statement.FunctionDeclaration declaration : scope.functions()) {
      nodes.add(
          effect(
              translator.names.assignHoisted(
                  declaration.binding(), translator.literals.declared(declaration))));
    }
  }
}
