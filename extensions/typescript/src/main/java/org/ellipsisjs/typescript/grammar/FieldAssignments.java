package org.ellipsisjs.typescript.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.Expression.PrivateName;
import org.ellipsisjs.syntax.tree.Expression.StringLiteral;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.PropertySyntax;
import org.ellipsisjs.syntax.tree.Statement;

/**
 * Puts assignments in a constructor: those of parameter properties and, without {@code
 * useDefineForClassFields}, those of all fields.
 */
final class FieldAssignments {
  private final ClassDraft draft;
  private final List<Statement> assignments = new ArrayList<>(0);

  FieldAssignments(ClassDraft draft) {
    this.draft = draft;
  }

  void lower(List<ClassMember.Parameter> parameters) {
    boolean defines = draft.reading.format.options().definesFields();
    List<PropertySyntax> fields = new ArrayList<>(0);
    for (ClassMember.Parameter parameter : parameters) {
      Identifier name = parameter.property();
      if (name != null) {
        TreeMaker make = TreeMaker.at(name);
        fields.add(make.field(make.string(name.name()), false, false, null));
        assignments.add(make.store(make.member(make.self(), name.name()), make.name(name.name())));
      }
    }
    if (defines) {
      draft.members.addAll(0, fields);
    } else {
      List<PropertySyntax> written = List.copyOf(draft.members);
      draft.members.clear();
      written.forEach(this::assignIfField);
    }
    if (!assignments.isEmpty()) {
      draft.constructor = withAssignments(draft.constructor);
    }
  }

  private void assignIfField(PropertySyntax member) {
    boolean isPrivate = member.key() instanceof PrivateName;
    if (member.kind() != PropertySyntax.Kind.FIELD || (isPrivate && member.isStatic())) {
      draft.members.add(member);
      return;
    }
    TreeMaker make = TreeMaker.at(member);
    if (isPrivate) {
      draft.members.add(make.field(Objects.requireNonNull(member.key()), false, false, null));
    }
    Expression value = ClassMember.valueOf(member);
    if (value == null) {
      return;
    }
    Expression key = ClassDraft.copyOf(Objects.requireNonNull(draft.withStableKey(member).key()));
    Expression.Member target =
        key instanceof StringLiteral name && !member.computed()
            ? make.member(make.self(), name.value())
            : make.index(make.self(), key);
    if (member.isStatic()) {
      draft.members.add(make.staticBlock(List.of(make.store(target, value))));
    } else {
      assignments.add(make.store(target, value));
    }
  }

  private FunctionSyntax withAssignments(FunctionSyntax written) {
    TreeMaker make = new TreeMaker(written.start(), written.start());
    boolean isDerived = written.kind().isDerivedConstructor();
    List<Statement> body = new ArrayList<>(written.body());
    Pattern rest = written.rest();
    if (written.kind() == FunctionKind.DEFAULT_DERIVED_CONSTRUCTOR) {
      rest = make.name("%arguments");
      Expression all = new Expression.Spread(make.start(), make.end(), make.name("%arguments"));
      body.add(make.statement(make.call(new Expression.Super(make.start(), make.end()), all)));
    }
    if (!isDerived) {
      body.addAll(0, assignments);
    } else if (!addAfterSuper(body)) {
      throw ReadingPart.error(
          "A constructor with properties to assign must call super() in a statement of its own: expected it at the top level",
          assignments.get(0));
    }
    FunctionKind kind =
        isDerived ? FunctionKind.DERIVED_CONSTRUCTOR : FunctionKind.BASE_CONSTRUCTOR;
    return new FunctionSyntax(
        written.start(),
        written.end(),
        kind,
        null,
        false,
        false,
        true,
        written.parameters(),
        rest,
        List.copyOf(body),
        null);
  }

  private boolean addAfterSuper(List<Statement> body) {
    draft.reading.core.headroom().step();
    for (int i = 0; i < body.size(); i++) {
      if (body.get(i) instanceof Statement.ExpressionStatement statement
          && statement.expression() instanceof Expression.Call call
          && call.callee() instanceof Expression.Super) {
        return body.addAll(i + 1, assignments);
      } else if (body.get(i) instanceof Statement.Try attempt) {
        List<Statement> inner = new ArrayList<>(attempt.block().body());
        if (addAfterSuper(inner)) {
          Statement.Block block =
              new Statement.Block(
                  attempt.block().start(), attempt.block().end(), List.copyOf(inner));
          body.set(
              i,
              new Statement.Try(
                  attempt.start(), attempt.end(), block, attempt.handler(), attempt.finalizer()));
          return true;
        }
      }
    }
    return false;
  }
}
