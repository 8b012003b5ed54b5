package org.ellipsisjs.runtime.export;

/** A JavaScript object that only stands for a value from elsewhere. */
public interface ForeignWrapper {
  Object foreign();
}
