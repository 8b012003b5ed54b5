/** What test262 asks of a host: https://github.com/tc39/test262/blob/main/INTERPRETING.md. */
@NullMarked
package org.ellipsisjs.host.test262;

import org.jspecify.annotations.NullMarked;
