/**
 * Loads the library files of every extension, and gives them their bindings. The core's own files
 * are this package's resources.
 */
@NullMarked
package org.ellipsisjs.host.library;

import org.jspecify.annotations.NullMarked;
