/** Hashes, keys, signatures and ciphers, on the JDK's providers. May use the core. */
@NullMarked
package org.ellipsisjs.web.crypto;

import org.jspecify.annotations.NullMarked;
