package org.ellipsisjs.node.vm;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.host.module.TypedFiles;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.regexp.RegExpEngine;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.SourceFormats;
import org.ellipsisjs.syntax.ParseOptions;
import org.ellipsisjs.syntax.Parser;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.ProgramSyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Syntax;
import org.ellipsisjs.syntax.tree.SyntaxSearch;
import org.jspecify.annotations.Nullable;

/** {@code binding:syntax}: what the tools that rewrite a text need to know of it. */
public final class SyntaxBinding {
  private SyntaxBinding() {}

  public static void install(HostBinding binding) {
    binding.function("outline", call -> outline(call.string(0), call.flag(1), call.string(2)));
    binding.function(
        "lexicalNames", call -> Realm.current().globals().lexicals().ownPropertyKeys());
  }

  private static Map<String, Object> outline(String text, boolean asModule, String name) {
    SourceFormats.Format format =
        TypedFiles.formatOf(Source.newBuilder("ellipsis", text, name).build());
    ParseOptions options =
        new ParseOptions(
            RegExpEngine::errorIn, false, false, format == null ? null : format.superset());
    try {
      ProgramSyntax program =
          (asModule ? Parser.parseModule(text, options) : Parser.parseScript(text, options))
              .program();
      List<Syntax> toAwait =
          SyntaxSearch.path(
              program, syntax -> !(syntax instanceof FunctionSyntax), SyntaxBinding::awaits);
      return Map.of(
          "statements", program.body().stream().map(SyntaxBinding::describe).toList(),
          "awaits", !toAwait.isEmpty());
    } catch (ParseError error) {
      return Map.of("incomplete", error.isIncomplete());
    }
  }

  private static boolean awaits(Syntax syntax) {
    return syntax instanceof Expression.Await
        || (syntax instanceof Statement.ForEach loop
            && loop.kind() == Statement.IterationKind.ASYNC_ITERATE);
  }

  private static Map<String, Object> describe(Statement statement) {
    String kind = "other";
    List<? extends Syntax> parts = List.of(statement);
    List<String> names = new ArrayList<>();
    if (statement instanceof Statement.ExpressionStatement) {
      kind = "expression";
    } else if (statement instanceof Statement.FunctionDeclaration function) {
      kind = "function";
      names.add(function.binding());
    } else if (statement instanceof Statement.ClassDeclaration type) {
      kind = "class";
      names.add(type.binding());
    } else if (statement instanceof Statement.Declaration declaration) {
      kind =
          switch (declaration.kind()) {
            case VAR -> "var";
            case LET, CONST -> "lexical";
            case USING, AWAIT_USING -> "other";
          };
      parts = declaration.declarators();
      declaration.declarators().forEach(declarator -> addBoundNames(declarator.target(), names));
    }
    return Map.of(
        "kind", kind,
        "start", statement.start(),
        "end", statement.end(),
        "from", parts.get(0).start(),
        "names", names);
  }

  private static void addBoundNames(@Nullable Pattern pattern, List<String> names) {
    if (pattern instanceof Expression.Identifier identifier) {
      names.add(identifier.name());
    } else if (pattern instanceof Pattern.ArrayPattern array) {
      array.elements().forEach(element -> addBoundNames(element.target(), names));
      addBoundNames(array.rest(), names);
    } else if (pattern instanceof Pattern.ObjectPattern object) {
      object.entries().forEach(entry -> addBoundNames(entry.element().target(), names));
      addBoundNames(object.rest(), names);
    }
  }
}
