package org.ellipsisjs.typescript.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.PrivateName;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.PropertySyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Syntax;
import org.ellipsisjs.typescript.project.CompilerOptions;
import org.ellipsisjs.typescript.types.RuntimeTypes;
import org.jspecify.annotations.Nullable;

/** {@code experimentalDecorators}: https://www.typescriptlang.org/docs/handbook/decorators.html */
final class LegacyDecorators {
  private static final String LIBRARY = "typescript/legacy-decorators";

  private final ClassDraft draft;
  private final TypedReading reading;

  /** Null without {@code emitDecoratorMetadata}. */
  private final @Nullable RuntimeTypes types;

  LegacyDecorators(ClassDraft draft) {
    this.draft = draft;
    this.reading = draft.reading;
    CompilerOptions options = reading.format.options();
    this.types =
        options.emitDecoratorMetadata()
            ? new RuntimeTypes(
                reading.lexer.fork(), reading.core.headroom(), options.strictNullChecks())
            : null;
  }

  void lower(
      List<Expression> decorators,
      List<ClassMember.Parameter> parameters,
      List<ClassMember> members) {
    List<Statement> steps = new ArrayList<>();
    List<Statement> ofStatics = new ArrayList<>();
    for (ClassMember member : members) {
      if (!member.isDecorated()) {
        draft.add(member);
      } else if (member.key() instanceof PrivateName name) {
        throw ReadingPart.error(
            "With experimentalDecorators, a private name cannot have a decorator", name);
      } else {
        PropertySyntax syntax = draft.withStableKey(member.syntax());
        draft.add(
            new ClassMember(
                syntax, List.of(), member.isAccessor(), member.isDeclared(), List.of()));
        (syntax.isStatic() ? ofStatics : steps)
            .add(decorate(member, Objects.requireNonNull(syntax.key())));
      }
    }
    steps.addAll(ofStatics);
    if (draft.mayUsePrivateNames(members)) {
      draft.members.add(draft.make.staticBlock(steps));
    } else {
      draft.after.addAll(steps);
    }
    List<Expression> all = withParameters(decorators, parameters);
    if (all.isEmpty()) {
      return;
    }
    TreeMaker make = spanning(all.get(0), draft.make);
    FunctionKind kind = draft.constructor.kind();
    if (types != null
        && (kind == FunctionKind.BASE_CONSTRUCTOR || kind == FunctionKind.DERIVED_CONSTRUCTOR)) {
      all.add(metadata(make, "paramtypes", parameterTypes(make, draft.constructor, types)));
    }
    draft.isReplaceable = true;
    Expression decorated =
        make.call(
            make.supplied(LIBRARY, "decorateClass"), make.array(all), make.name(ClassDraft.SELF));
    draft.after.add(make.store(make.name(ClassDraft.SELF), decorated));
  }

  static TreeMaker spanning(Syntax first, Syntax last) {
    return new TreeMaker(Math.min(first.start(), last.start()), last.end());
  }

  private Statement decorate(ClassMember member, Expression key) {
    PropertySyntax syntax = member.syntax();
    TreeMaker make = TreeMaker.at(syntax);
    List<Expression> all = withParameters(member.decorators(), member.parameters());
    if (types != null) {
      addMetadata(make, member, types, all);
    }
    Expression target =
        syntax.isStatic() ? make.name(ClassDraft.SELF) : make.member(ClassDraft.SELF, "prototype");
    boolean isField = syntax.kind() == PropertySyntax.Kind.FIELD && !member.isAccessor();
    Expression decorate = make.supplied(LIBRARY, isField ? "decorateField" : "decorateMethod");
    return make.statement(make.call(decorate, make.array(all), target, ClassDraft.copyOf(key)));
  }

  private static List<Expression> withParameters(
      List<Expression> decorators, List<ClassMember.Parameter> parameters) {
    List<Expression> all = new ArrayList<>(decorators);
    for (ClassMember.Parameter parameter : parameters) {
      for (Expression decorator : parameter.decorators()) {
        TreeMaker make = TreeMaker.at(decorator);
        all.add(
            make.call(
                make.supplied(LIBRARY, "ofParameter"), make.number(parameter.index()), decorator));
      }
    }
    return all;
  }

  private void addMetadata(
      TreeMaker make, ClassMember member, RuntimeTypes reader, List<Expression> all) {
    PropertySyntax.Kind kind = member.syntax().kind();
    if (kind == PropertySyntax.Kind.FIELD) {
      all.add(metadata(make, "type", valueOf(make, reader.ofAnnotation(member.key().end()))));
      return;
    }
    FunctionSyntax function = ClassMember.functionOf(member.syntax());
    List<Pattern.Element> parameters = function.parameters();
    Syntax last =
        function.rest() != null
            ? function.rest()
            : parameters.isEmpty() ? member.key() : parameters.get(parameters.size() - 1);
    String result = reader.ofResult(last.end());
    String type =
        switch (kind) {
          case GETTER -> Objects.requireNonNullElse(result, RuntimeTypes.OBJECT);
          case SETTER ->
              reader.ofAnnotation(Objects.requireNonNull(parameters.get(0).target()).end());
          default -> "Function";
        };
    all.add(metadata(make, "type", valueOf(make, type)));
    all.add(metadata(make, "paramtypes", parameterTypes(make, function, reader)));
    if (kind == PropertySyntax.Kind.METHOD) {
      String implied =
          function.isAsync() && !function.isGenerator() ? "Promise" : RuntimeTypes.NONE;
      all.add(
          metadata(make, "returntype", valueOf(make, Objects.requireNonNullElse(result, implied))));
    }
  }

  private Expression parameterTypes(TreeMaker make, FunctionSyntax function, RuntimeTypes reader) {
    List<Expression> values = new ArrayList<>();
    for (Pattern.Element parameter : function.parameters()) {
      values.add(
          valueOf(make, reader.ofAnnotation(Objects.requireNonNull(parameter.target()).end())));
    }
    if (function.rest() != null) {
      values.add(valueOf(make, reader.ofElements(function.rest().end())));
    }
    return make.array(values);
  }

  private static Expression metadata(TreeMaker make, String name, Expression value) {
    return make.call(make.supplied(LIBRARY, "metadata"), make.string("design:" + name), value);
  }

  /** The name may be only a type's, so the library reads it in a function. */
  private Expression valueOf(TreeMaker make, String type) {
    if (type.equals(RuntimeTypes.NONE)) {
      return make.undefined();
    }
    List<String> path = List.of(type.split("\\.", -1));
    reading.optionalImports.add(path.get(0));
    Expression value = make.path(reading.reference(make.name(path.get(0))), path);
    return make.call(
        make.supplied(LIBRARY, "constructorOf"),
        make.function(FunctionKind.ARROW, List.of(), make.result(value)));
  }
}
