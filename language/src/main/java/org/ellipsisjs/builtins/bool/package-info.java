/** Boolean and its prototype. */
@NullMarked
package org.ellipsisjs.builtins.bool;

import org.jspecify.annotations.NullMarked;
