package org.ellipsisjs.typescript.grammar;

/** What precedes a declaration. */
enum Exported {
  NO,
  BY_NAME,
  AS_DEFAULT
}
