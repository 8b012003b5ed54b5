/** Numbers and their text, computed so that no result depends on the JDK. */
@NullMarked
package org.ellipsisjs.runtime.number;

import org.jspecify.annotations.NullMarked;
