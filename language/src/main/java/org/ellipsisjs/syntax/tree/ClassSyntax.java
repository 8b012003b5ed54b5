package org.ellipsisjs.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A class. The constructor is not among the members. Where none is written, the parser supplies one
 * with no parameters and no body, of one of the two default kinds, that spans the class.
 */
public record ClassSyntax(
    int start,
    int end,
    @Nullable String name,
    @Nullable Expression heritage,
    FunctionSyntax constructor,
    List<PropertySyntax> members)
    implements Syntax {}
