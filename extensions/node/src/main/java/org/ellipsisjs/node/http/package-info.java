/** A small HTTP/1.1 server, on the threads of the client's pool. */
@NullMarked
package org.ellipsisjs.node.http;

import org.jspecify.annotations.NullMarked;
