package org.ellipsisjs.syntax;

import org.jspecify.annotations.Nullable;

/** Interns the words of one source text, and tells the reserved ones from identifiers. */
final class WordTable {
  record Word(String text, Token token) {}

  private @Nullable Word[] slots = new Word[256];
  private int size;

  WordTable() {
    for (Token token : Token.values()) {
      if (token.isKeyword()) {
        insert(new Word(token.text, token));
      }
    }
  }

  /** {@code hash} is the {@link String#hashCode} of the text from {@code start} to {@code end}. */
  Word find(String source, int start, int end, int hash) {
    int length = end - start;
    int mask = slots.length - 1;
    for (int slot = spread(hash) & mask; ; slot = (slot + 1) & mask) {
      Word word = slots[slot];
      if (word == null) {
        return add(source.substring(start, end));
      }
      String text = word.text();
      if (text.hashCode() == hash && text.length() == length && source.startsWith(text, start)) {
        return word;
      }
    }
  }

  Word find(String text) {
    return find(text, 0, text.length(), text.hashCode());
  }

  private Word add(String text) {
    if (size * 2 >= slots.length) {
      @Nullable Word[] old = slots;
      slots = new Word[old.length * 4];
      size = 0;
      for (Word word : old) {
        if (word != null) {
          insert(word);
        }
      }
    }
    Word word = new Word(text, Token.IDENTIFIER);
    insert(word);
    return word;
  }

  private void insert(Word word) {
    int mask = slots.length - 1;
    int slot = spread(word.text().hashCode()) & mask;
    while (slots[slot] != null) {
      slot = (slot + 1) & mask;
    }
    slots[slot] = word;
    size++;
  }

  /** Minified names have consecutive hashes, which would otherwise form long runs. */
  private static int spread(int hash) {
    int mixed = hash * 0x9E3779B9;
    return mixed ^ (mixed >>> 16);
  }
}
