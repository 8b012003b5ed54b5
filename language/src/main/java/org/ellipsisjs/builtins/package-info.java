/** The standard library, a folder for each family. It may use nodes and the runtime. */
@NullMarked
package org.ellipsisjs.builtins;

import org.jspecify.annotations.NullMarked;
