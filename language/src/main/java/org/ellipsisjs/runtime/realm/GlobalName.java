package org.ellipsisjs.runtime.realm;

import com.oracle.truffle.api.strings.TruffleString;

/** A name that code refers to as a global. An engine has one for each, numbered from 0. */
public record GlobalName(TruffleString key, String text, int number) {}
