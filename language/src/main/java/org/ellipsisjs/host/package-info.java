/** What a program finds around the language: the console, the process and the module files. */
@NullMarked
package org.ellipsisjs.host;

import org.jspecify.annotations.NullMarked;
