/** How a built-in is declared, and what the annotation processor's output builds on. */
@NullMarked
package org.ellipsisjs.runtime.builtin;

import org.jspecify.annotations.NullMarked;
