/**
 * Loads the parts of the host that are written in JavaScript, and gives them the bindings that are
 * written in Java. The JavaScript files are this package's resources.
 */
@NullMarked
package org.ellipsisjs.host.library;

import org.jspecify.annotations.NullMarked;
