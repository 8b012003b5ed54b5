/** Measures what a context keeps alive, by walking its objects. */
@NullMarked
package org.ellipsisjs.runtime.memory;

import org.jspecify.annotations.NullMarked;
