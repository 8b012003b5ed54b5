/** Object and its prototype. */
@NullMarked
package org.ellipsisjs.builtins.object;

import org.jspecify.annotations.NullMarked;
