/** Gives the library the sockets, TLS and HTTP parser of the web extension. */
@NullMarked
package org.ellipsisjs.node.net;

import org.jspecify.annotations.NullMarked;
