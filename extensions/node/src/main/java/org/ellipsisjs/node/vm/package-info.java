/** Running and examining text, for {@code node:vm}, the REPL and the test runner. */
@NullMarked
package org.ellipsisjs.node.vm;

import org.jspecify.annotations.NullMarked;
