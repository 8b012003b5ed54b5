package org.ellipsisjs.syntax;

import org.ellipsisjs.syntax.scope.Scopes;
import org.ellipsisjs.syntax.tree.ProgramSyntax;

/** A program that has no early errors, with its scopes. */
public record Parsed(ProgramSyntax program, Scopes scopes, Sketches sketches) {}
