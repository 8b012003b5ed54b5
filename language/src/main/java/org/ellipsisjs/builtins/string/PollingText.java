package org.ellipsisjs.builtins.string;

import org.ellipsisjs.runtime.limit.Safepoint;

/** Text that polls for a safepoint as it is read, so that a library's long work can be stopped. */
record PollingText(String text) implements CharSequence {
  @Override
  public int length() {
    return text.length();
  }

  @Override
  public char charAt(int index) {
    Safepoint.poll(null);
    return text.charAt(index);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return new PollingText(text.substring(start, end));
  }

  @Override
  public String toString() {
    return text;
  }
}
