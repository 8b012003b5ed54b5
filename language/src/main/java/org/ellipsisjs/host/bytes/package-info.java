/** Work on bytes for the host library: text encodings, searches, hashes and compression. */
@NullMarked
package org.ellipsisjs.host.bytes;

import org.jspecify.annotations.NullMarked;
