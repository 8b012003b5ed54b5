/**
 * Sockets and TLS. Each context that uses them has one selector thread, and a pool for what must
 * block. Those threads touch no JavaScript value.
 */
@NullMarked
package org.ellipsisjs.web.net;

import org.jspecify.annotations.NullMarked;
