package org.ellipsisjs.syntax;

import org.ellipsisjs.stack.Headroom;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Sketch;
import org.jspecify.annotations.Nullable;

/** One parse of one text: its state, and the mutually recursive parts of the parser. */
final class Grammar {
  final Lexer lexer;

  /** Null for text that has been checked before. */
  private final @Nullable RegExpValidator regExpValidator;

  final Sketches sketches;
  final boolean isModule;

  /** Whether it accepts what {@link LegacyParser} knows. */
  final boolean isLegacy;

  CodeContext context;
  boolean skims;
  private @Nullable Skimmer skimmer;

  final Headroom headroom = new Headroom();

  final @Nullable TypeSyntax types;
  final @Nullable Additions additions;

  /** Null unless all of a module is being read. */
  @Nullable ModuleTables module;

  final TypedArrows arrows;
  final IdentifierParser identifiers;
  final LiteralParser literals;
  final CoverGrammar cover;
  final ExpressionParser expressions;
  final LeftHandSideParser leftHandSides;
  final PrimaryParser primaries;
  final PropertyParser properties;
  final BindingParser bindings;
  final FunctionParser functions;
  final ClassParser classes;
  final DeclarationParser declarations;
  final LoopParser loops;
  final StatementParser statements;
  final LegacyParser legacy;

  Grammar(String text, boolean isModule, CodeContext context, ParseOptions options) {
    this(
        new Sketches(text, isModule, options),
        context,
        options.validator(),
        options.skims(),
        0,
        text.length());
  }

  /** For a part of a text that has been skimmed. */
  Grammar(Sketches sketches, CodeContext context, int start, int end) {
    this(sketches, context, null, false, start, end);
  }

  private Grammar(
      Sketches sketches,
      CodeContext context,
      @Nullable RegExpValidator regExpValidator,
      boolean skims,
      int start,
      int end) {
    this.sketches = sketches;
    this.isLegacy = sketches.isLegacy;
    this.isModule = sketches.isModule;
    this.lexer = new Lexer(sketches.text, start, end, !isModule);
    this.context = context;
    this.regExpValidator = regExpValidator;
    this.skims = skims;
    Superset superset = sketches.superset;
    types = superset == null ? null : superset.types(lexer, headroom);
    additions = superset == null ? null : superset.additions(new CoreGrammar(this));
    lexer.allowsAt = types != null;
    lexer.first();
    arrows = new TypedArrows(this);
    identifiers = new IdentifierParser(this);
    literals = new LiteralParser(this);
    cover = new CoverGrammar(this);
    expressions = new ExpressionParser(this);
    leftHandSides = new LeftHandSideParser(this);
    primaries = new PrimaryParser(this);
    properties = new PropertyParser(this);
    bindings = new BindingParser(this);
    functions = new FunctionParser(this);
    classes = new ClassParser(this);
    declarations = new DeclarationParser(this);
    loops = new LoopParser(this);
    statements = new StatementParser(this);
    legacy = new LegacyParser(this);
  }

  /** Null if the function whose context is the current one has to be parsed now. */
  @Nullable Sketch sketch(int parametersStart, @Nullable String ownName) {
    Sketch known = sketches.at(parametersStart);
    if (known != null || !skims) {
      return known;
    }
    if (skimmer == null) {
      skimmer = new Skimmer(this);
    }
    return skimmer.skim(parametersStart, ownName, context);
  }

  /**
   * Where the signature that starts there ends, if the skimmer has just found it to have no body.
   */
  int endOfSignature(int parametersStart) {
    return skimmer != null && skimmer.signatureStart == parametersStart
        ? skimmer.lexer.previousEnd
        : -1;
  }

  boolean readsAgain(Parsed parsed) {
    return additions != null && additions.readsAgain(parsed);
  }

  @Nullable String errorIn(Expression.RegExpLiteral literal) {
    return regExpValidator == null
        ? null
        : regExpValidator.errorIn(literal.pattern(), literal.flags());
  }
}
