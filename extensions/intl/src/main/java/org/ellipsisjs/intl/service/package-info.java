/** What all of Intl's constructors share: options, results, parts and caches. May use the core. */
@NullMarked
package org.ellipsisjs.intl.service;

import org.jspecify.annotations.NullMarked;
