/**
 * The parser of HTTP/1.1, and the client behind {@code fetch}. That client blocks, on threads of
 * the context's own pool, which touch no JavaScript value.
 */
@NullMarked
package org.ellipsisjs.web.http;

import org.jspecify.annotations.NullMarked;
