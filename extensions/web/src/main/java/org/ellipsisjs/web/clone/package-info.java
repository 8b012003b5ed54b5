/**
 * https://html.spec.whatwg.org/multipage/structured-data.html: copies values within a context or to
 * another one. It uses the runtime and the host library.
 */
@NullMarked
package org.ellipsisjs.web.clone;

import org.jspecify.annotations.NullMarked;
