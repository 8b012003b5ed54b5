/**
 * HTTP: a client on the JDK's, and a small HTTP/1.1 server. Blocking work runs on threads of the
 * context's own pool, which touch no JavaScript value.
 */
@NullMarked
package org.ellipsisjs.host.http;

import org.jspecify.annotations.NullMarked;
