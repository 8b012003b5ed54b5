package org.ellipsisjs.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Interns the words of one source text, and tells the reserved ones from identifiers. */
final class WordTable {
  static final class Word {
    final String text;
    final Token token;

    /** Counts from 0. */
    final int id;

    private final int hash;
    private final char[] chars;

    private Word(String text, Token token, int id) {
      this.text = text;
      this.token = token;
      this.id = id;
      this.hash = text.hashCode();
      this.chars = text.toCharArray();
    }

    /** Whether it is an identifier that may be read, bound and assigned in any code. */
    boolean isPlain() {
      return id >= RESTRICTED;
    }
  }

  /** What every table starts as. */
  private static final WordTable FIRST = first();

  private static final int RESTRICTED = FIRST.size;

  private @Nullable Word[] slots;
  private int size;

  WordTable() {
    this(FIRST.slots.clone(), FIRST.size);
  }

  private WordTable(@Nullable Word[] slots, int size) {
    this.slots = slots;
    this.size = size;
  }

  private static WordTable first() {
    WordTable table = new WordTable(new Word[256], 0);
    for (Token token : Token.values()) {
      if (token.isKeyword()) {
        table.add(token.text, token);
      }
    }
    List<String> names = new ArrayList<>(IdentifierParser.STRICT_RESERVED_WORDS);
    names.addAll(List.of("await", "eval", "arguments"));
    for (String name : names) {
      table.add(name, Token.IDENTIFIER);
    }
    return table;
  }

  /** {@code hash} is the {@link String#hashCode} of the text from {@code start} to {@code end}. */
  Word find(char[] source, int start, int end, int hash) {
    int mask = slots.length - 1;
    for (int slot = spread(hash) & mask; ; slot = (slot + 1) & mask) {
      Word word = slots[slot];
      if (word == null) {
        return add(new String(source, start, end - start), Token.IDENTIFIER);
      }
      if (word.hash == hash && spells(word.chars, source, start, end)) {
        return word;
      }
    }
  }

  Word find(String text) {
    return find(text.toCharArray(), 0, text.length(), text.hashCode());
  }

  boolean contains(String text) {
    int mask = slots.length - 1;
    for (int slot = spread(text.hashCode()) & mask; ; slot = (slot + 1) & mask) {
      Word word = slots[slot];
      if (word == null || word.text.equals(text)) {
        return word != null;
      }
    }
  }

  /** Words are too short to repay what {@code Arrays.equals} sets up. */
  private static boolean spells(char[] word, char[] source, int start, int end) {
    if (word.length != end - start) {
      return false;
    }
    for (int i = 0; i < word.length; i++) {
      if (word[i] != source[start + i]) {
        return false;
      }
    }
    return true;
  }

  private Word add(String text, Token token) {
    if (size * 2 >= slots.length) {
      @Nullable Word[] old = slots;
      slots = new Word[old.length * 4];
      for (Word word : old) {
        if (word != null) {
          insert(word);
        }
      }
    }
    Word word = new Word(text, token, size++);
    insert(word);
    return word;
  }

  private void insert(Word word) {
    int mask = slots.length - 1;
    int slot = spread(word.hash) & mask;
    while (slots[slot] != null) {
      slot = (slot + 1) & mask;
    }
    slots[slot] = word;
  }

  /** Minified names have consecutive hashes, which would otherwise form long runs. */
  private static int spread(int hash) {
    int mixed = hash * 0x9E3779B9;
    return mixed ^ (mixed >>> 16);
  }
}
