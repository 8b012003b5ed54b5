package org.ellipsisjs.runtime.value;

/** The key of a class's private element, or of an internal slot. Reflection never shows one. */
public final class PrivateName {
  private final String description;

  public PrivateName(String description) {
    this.description = description;
  }

  @Override
  public String toString() {
    return description;
  }
}
