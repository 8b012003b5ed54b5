/** RegExp and its prototype: the observable protocol, and fast paths for untouched objects. */
@NullMarked
package org.ellipsisjs.builtins.regexp;

import org.jspecify.annotations.NullMarked;
