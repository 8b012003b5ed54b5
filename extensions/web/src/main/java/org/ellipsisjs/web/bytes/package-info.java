/** Work on bytes for the library: text encodings, searches and hashes. */
@NullMarked
package org.ellipsisjs.web.bytes;

import org.jspecify.annotations.NullMarked;
