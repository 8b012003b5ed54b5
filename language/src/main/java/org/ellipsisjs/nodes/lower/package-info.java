/**
 * How nodes describe themselves to the bytecode compiler: as steps on registers, each of which
 * calls back into the node unless the compiler knows a shortcut for its form.
 */
@NullMarked
package org.ellipsisjs.nodes.lower;

import org.jspecify.annotations.NullMarked;
