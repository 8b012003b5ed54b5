package org.ellipsisjs.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A script, a module or the text of an eval. Only a module has {@code entries}. */
public record ProgramSyntax(
    int start, int end, boolean isStrict, List<Statement> body, @Nullable ModuleEntries entries)
    implements Syntax {}
