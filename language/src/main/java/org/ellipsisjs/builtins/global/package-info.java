/** The values and functions of the global object. */
@NullMarked
package org.ellipsisjs.builtins.global;

import org.jspecify.annotations.NullMarked;
