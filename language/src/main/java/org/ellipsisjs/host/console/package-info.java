/** The {@code console} object, and values as text in the form that Node 20 gives them. */
@NullMarked
package org.ellipsisjs.host.console;

import org.jspecify.annotations.NullMarked;
