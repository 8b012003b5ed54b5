/** Operators and type conversions. */
@NullMarked
package org.ellipsisjs.nodes.operator;

import org.jspecify.annotations.NullMarked;
