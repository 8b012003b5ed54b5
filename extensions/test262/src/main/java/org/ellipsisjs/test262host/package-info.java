/** What test262 asks of a host: https://github.com/tc39/test262/blob/main/INTERPRETING.md. */
@NullMarked
package org.ellipsisjs.test262host;

import org.jspecify.annotations.NullMarked;
