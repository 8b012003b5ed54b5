/** TypeScript and JSX, as additions to the grammar of the core. */
@NullMarked
package org.ellipsisjs.typescript;

import org.jspecify.annotations.NullMarked;
