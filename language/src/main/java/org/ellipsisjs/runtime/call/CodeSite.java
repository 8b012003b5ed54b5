package org.ellipsisjs.runtime.call;

import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;

/** A place in a lowered function: a node, and the statement that stands in for it in an error. */
public record CodeSite(FunctionRoot root, Node node, @Nullable Node statement, boolean isCall) {}
