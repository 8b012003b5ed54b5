/**
 * Runs a checkout of <a href="https://github.com/tc39/test262">test262</a> and compares the results
 * with the list of expected failures. It uses only the JDK and the polyglot API.
 */
package org.ellipsisjs.test262;
