/** The JSON object. Nesting is kept on the heap, so depth does not depend on the Java stack. */
@NullMarked
package org.ellipsisjs.builtins.json;

import org.jspecify.annotations.NullMarked;
