package org.ellipsisjs.syntax.tree;

import java.util.List;

/**
 * What the code around a function needs to know of it, while its own tree is not yet built.
 *
 * @param parametersStart where the parser has to start in order to build it
 * @param usesSuper whether it needs its home object
 * @param reads the outer names that it only reads. In an arrow, internal bindings are among them.
 * @param writes the outer names that it may assign
 * @param privateNames its uses of the names that a class around it has to declare
 */
public record Sketch(
    int parametersStart,
    int end,
    int expectedArgumentCount,
    boolean isStrict,
    boolean usesSuper,
    List<String> reads,
    List<String> writes,
    List<Expression.PrivateName> privateNames) {}
