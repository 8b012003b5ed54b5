/**
 * An HTTP client on the JDK's. Blocking work runs on threads of the context's own pool, which touch
 * no JavaScript value.
 */
@NullMarked
package org.ellipsisjs.web.http;

import org.jspecify.annotations.NullMarked;
