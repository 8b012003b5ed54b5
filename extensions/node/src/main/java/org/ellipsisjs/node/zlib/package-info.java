/** Compression, a bounded step at a time, on the JDK's zlib. */
@NullMarked
package org.ellipsisjs.node.zlib;

import org.jspecify.annotations.NullMarked;
