package org.ellipsisjs.syntax;

import org.ellipsisjs.syntax.scope.Scopes;
import org.ellipsisjs.syntax.tree.Program;

/** A program that has no early errors, with its scopes. */
public record Parsed(Program program, Scopes scopes) {}
