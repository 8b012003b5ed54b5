/**
 * The bytecode tier. A warm function is lowered to a {@link org.ellipsisjs.bytecode.Program}, which
 * an interpreter profiles, the compiler turns into a JVM class, and failed guesses return to.
 */
@NullMarked
package org.ellipsisjs.bytecode;

import org.jspecify.annotations.NullMarked;
