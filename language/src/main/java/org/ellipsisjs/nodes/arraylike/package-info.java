/**
 * One family of nodes for every array-like: length, get, set, has, delete and bulk copy. Indices
 * run from 0 to 2^53 - 1. Each node has fast paths for dense storage and a general path on the
 * object's internal methods.
 */
@NullMarked
package org.ellipsisjs.nodes.arraylike;

import org.jspecify.annotations.NullMarked;
