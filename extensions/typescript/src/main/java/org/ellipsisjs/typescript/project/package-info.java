/** Reads {@code tsconfig.json}. */
@NullMarked
package org.ellipsisjs.typescript.project;

import org.jspecify.annotations.NullMarked;
