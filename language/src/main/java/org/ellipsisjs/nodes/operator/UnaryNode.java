package org.ellipsisjs.nodes.operator;

import com.oracle.truffle.api.dsl.NodeChild;
import org.ellipsisjs.nodes.ExpressionNode;

/** An operator with one operand. */
@NodeChild(value = "operand", type = ExpressionNode.class)
public abstract class UnaryNode extends ExpressionNode {}
