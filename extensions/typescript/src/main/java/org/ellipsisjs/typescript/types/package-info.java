/** Skips types. It builds no tree, so the parser and the skimmer can both use it. */
@NullMarked
package org.ellipsisjs.typescript.types;

import org.jspecify.annotations.NullMarked;
