/** The {@code javax.script} engine (JSR 223). It is built on the polyglot API. */
@NullMarked
package org.ellipsisjs.scripting;

import org.jspecify.annotations.NullMarked;
