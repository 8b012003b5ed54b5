package org.ellipsisjs.nodes.operator;

import com.oracle.truffle.api.dsl.NodeChild;
import org.ellipsisjs.nodes.ExpressionNode;

/** An operator with two operands. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
public abstract class BinaryNode extends ExpressionNode {}
