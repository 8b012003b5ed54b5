/** Date and its prototype. */
@NullMarked
package org.ellipsisjs.builtins.date;

import org.jspecify.annotations.NullMarked;
