/** Regular expression objects and their matching, which TRegex does. */
@NullMarked
package org.ellipsisjs.runtime.regexp;

import org.jspecify.annotations.NullMarked;
