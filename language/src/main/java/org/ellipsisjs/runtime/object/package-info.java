/**
 * Objects, their named properties and their elements. The only package that uses Truffle's object
 * model, whose API changes after 25.0.
 */
@NullMarked
package org.ellipsisjs.runtime.object;

import org.jspecify.annotations.NullMarked;
