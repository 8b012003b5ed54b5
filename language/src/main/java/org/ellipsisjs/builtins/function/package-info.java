/** The function constructors and Function.prototype. */
@NullMarked
package org.ellipsisjs.builtins.function;

import org.jspecify.annotations.NullMarked;
