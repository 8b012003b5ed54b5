package org.ellipsisjs.syntax;

import org.ellipsisjs.stack.Headroom;

/** One parse of one text: its state, and the mutually recursive parts of the parser. */
final class Grammar {
  final Lexer lexer;
  final RegExpValidator regExpValidator;
  final boolean isModule;

  /** Whether it accepts what {@link LegacyParser} knows. */
  final boolean isLegacy;

  CodeContext context;
  final Headroom headroom = new Headroom();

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

  Grammar(
      String text,
      boolean isModule,
      CodeContext context,
      RegExpValidator regExpValidator,
      boolean isLegacy) {
    this.isLegacy = isLegacy;
    this.lexer = new Lexer(text, !isModule);
    this.isModule = isModule;
    this.context = context;
    this.regExpValidator = regExpValidator;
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
    lexer.next();
  }
}
