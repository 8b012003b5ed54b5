/** Compiles the program of a regular expression to a JVM class. A native image never gets here. */
@NullMarked
package org.ellipsisjs.runtime.regexp.bytecode;

import org.jspecify.annotations.NullMarked;
