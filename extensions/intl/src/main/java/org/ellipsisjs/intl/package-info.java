/** What depends on a language or a region, on ICU4J. May use the core. */
@NullMarked
package org.ellipsisjs.intl;

import org.jspecify.annotations.NullMarked;
