package org.ellipsisjs.processor;

import java.util.List;

/** A top-level class and its implementations in source order. An index in that list is an id. */
record DeclaringClass(String packageName, String simpleName, List<Implementation> implementations) {

  String generatedSimpleName() {
    return simpleName + "Builtins";
  }

  String generatedName() {
    return packageName + "." + generatedSimpleName();
  }
}
