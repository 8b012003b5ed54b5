/** The command line. It reaches the engine only through the polyglot API and the public package. */
@NullMarked
package org.ellipsisjs.launcher;

import org.jspecify.annotations.NullMarked;
