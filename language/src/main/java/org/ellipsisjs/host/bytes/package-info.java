/** Text as bytes, which output, file names and URLs all need. */
@NullMarked
package org.ellipsisjs.host.bytes;

import org.jspecify.annotations.NullMarked;
