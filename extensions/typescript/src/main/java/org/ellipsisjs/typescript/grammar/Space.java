package org.ellipsisjs.typescript.grammar;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What all the declarations of one namespace or enum have exported so far. */
final class Space {
  final Set<String> values = new HashSet<>();
  final Map<String, Space> inner = new HashMap<>();

  /** The numbers and strings that an enum's members are known to be. */
  final Map<String, Object> constants = new HashMap<>();
}
