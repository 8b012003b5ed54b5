package org.ellipsisjs.intl.service;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ellipsisjs.runtime.value.Keys;

/** The interned keys of the names that are written in this module. No script's text comes here. */
final class IntlKeys {
  private static final Map<String, TruffleString> KEYS = new ConcurrentHashMap<>();

  private IntlKeys() {}

  static TruffleString of(String name) {
    TruffleString key = KEYS.get(name);
    return key != null ? key : KEYS.computeIfAbsent(name, Keys::name);
  }
}
