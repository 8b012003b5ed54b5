package org.ellipsisjs.spi;

/** An extension's object that the console shows as one text, as it does a date. */
public interface Displayed {
  /** It must run no script. */
  String displayText();
}
