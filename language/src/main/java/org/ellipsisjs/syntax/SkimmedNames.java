package org.ellipsisjs.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.ellipsisjs.syntax.WordTable.Word;
import org.ellipsisjs.syntax.scope.Binding;
import org.ellipsisjs.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/**
 * Finds the names that a skimmed function takes from outside. Uses and declarations go on two
 * stacks, and the end of a scope takes off those that meet. In doubt a name counts as an outer one,
 * which only makes a variable captured. Two declarations that might clash make the skimmer give up.
 */
final class SkimmedNames {
  /** An entry is the id of a word, then a bit: a use writes, or a declaration is lexical. */
  private static final int FLAG = 1;

  /** The height of the stacks where a scope starts. */
  record Mark(int uses, int declarations, int privateNames) {}

  final Word thisValue;
  final Word newTarget;
  final Word activeFunction;
  final Word arguments;

  private int[] uses = new int[256];
  private int useCount;
  private int[] declarations = new int[64];
  private int declarationCount;
  private final List<Expression.PrivateName> privateNames = new ArrayList<>();

  // By the id of a word. A scope stamps its names, so that nothing has to be cleared.
  private String[] texts = new String[256];
  private int[] stamps = new int[256];
  private int[] places = new int[256];
  private int stamp;

  SkimmedNames(WordTable words) {
    thisValue = known(words.find(Binding.THIS));
    newTarget = known(words.find(Binding.NEW_TARGET));
    activeFunction = known(words.find(Binding.FUNCTION));
    arguments = known(words.find("arguments"));
  }

  private Word known(Word word) {
    int id = word.id;
    if (id >= texts.length) {
      texts = Arrays.copyOf(texts, id * 2);
      stamps = Arrays.copyOf(stamps, id * 2);
      places = Arrays.copyOf(places, id * 2);
    }
    if (texts[id] == null) {
      texts[id] = word.text;
    }
    return word;
  }

  void clear() {
    useCount = 0;
    declarationCount = 0;
    privateNames.clear();
  }

  Mark mark() {
    return new Mark(useCount, declarationCount, privateNames.size());
  }

  /** The index that the next use will have. */
  int nextUse() {
    return useCount;
  }

  void use(Word name) {
    if (useCount == uses.length) {
      uses = Arrays.copyOf(uses, useCount * 2);
    }
    uses[useCount++] = known(name).id << 1;
  }

  void forgetUsesFrom(int use) {
    useCount = use;
  }

  void markWritten(int use) {
    uses[use] |= FLAG;
  }

  void usePrivate(Expression.PrivateName name) {
    privateNames.add(name);
  }

  void declare(Word name, boolean lexical) {
    push(known(name).id << 1 | (lexical ? FLAG : 0));
  }

  /** For what looked like a use, and is an arrow's parameter. */
  void declareUsed(int use) {
    push(uses[use] | FLAG);
  }

  private void push(int declaration) {
    if (declarationCount == declarations.length) {
      declarations = Arrays.copyOf(declarations, declarationCount * 2);
    }
    declarations[declarationCount++] = declaration;
  }

  /** Ends the scope of a block, whose vars move on outwards. */
  void closeBlock(Mark start) {
    int own = ++stamp;
    if (!stampLexical(start.declarations, declarationCount, own)) {
      return;
    }
    int kept = start.declarations;
    for (int i = kept; i < declarationCount; i++) {
      if ((declarations[i] & FLAG) == 0) {
        Skimmer.require(stamps[declarations[i] >> 1] != own);
        declarations[kept++] = declarations[i];
      }
    }
    declarationCount = kept;
    kept = start.uses;
    for (int i = kept; i < useCount; i++) {
      if (stamps[uses[i] >> 1] != own) {
        uses[kept++] = uses[i];
      }
    }
    useCount = kept;
  }

  void closePrivateNames(Mark start, Set<String> declared) {
    if (!declared.isEmpty()) {
      privateNames
          .subList(start.privateNames, privateNames.size())
          .removeIf(use -> declared.contains(use.name()));
    }
  }

  private boolean stampLexical(int from, int to, int own) {
    boolean found = false;
    for (int i = from; i < to; i++) {
      if ((declarations[i] & FLAG) != 0) {
        Skimmer.require(stamps[declarations[i] >> 1] != own);
        stamps[declarations[i] >> 1] = own;
        found = true;
      }
    }
    return found;
  }

  /**
   * Ends the scopes of a function, and leaves one use of each outer name. Its parameters were
   * declared as lexical. Says whether it needs a home object.
   */
  boolean closeFunction(Mark start, Mark body, @Nullable Word ownName, boolean bindsThis) {
    int inBody = ++stamp;
    stampLexical(body.declarations, declarationCount, inBody);
    for (int i = start.declarations; i < declarationCount; i++) {
      boolean isLexical = i >= body.declarations && (declarations[i] & FLAG) != 0;
      Skimmer.require(isLexical || stamps[declarations[i] >> 1] != inBody);
    }
    for (int i = body.declarations; i < declarationCount; i++) {
      stamps[declarations[i] >> 1] = inBody;
    }
    int everywhere = ++stamp;
    stampLexical(start.declarations, body.declarations, everywhere);
    declarationCount = start.declarations;
    if (ownName != null) {
      // The stamps may move as the name becomes known.
      int id = known(ownName).id;
      stamps[id] = everywhere;
    }
    if (bindsThis) {
      stamps[thisValue.id] = everywhere;
      stamps[newTarget.id] = everywhere;
      stamps[activeFunction.id] = everywhere;
      stamps[arguments.id] = everywhere;
    }
    return keepOuterUses(start.uses, body.uses, inBody, everywhere) && bindsThis;
  }

  private boolean keepOuterUses(int from, int bodyFrom, int inBody, int everywhere) {
    boolean usesSuper = false;
    int kept = from;
    for (int i = from; i < useCount; i++) {
      int use = uses[i];
      int id = use >> 1;
      usesSuper |= id == activeFunction.id;
      if (stamps[id] == everywhere || (stamps[id] == inBody && i >= bodyFrom)) {
        continue;
      }
      int place = places[id];
      if (place >= from && place < kept && uses[place] >> 1 == id) {
        uses[place] |= use;
      } else {
        places[id] = kept;
        uses[kept++] = use;
      }
    }
    useCount = kept;
    return usesSuper;
  }

  /** Of a function that has just been closed. */
  List<String> outerNames(Mark start, boolean written) {
    List<String> found = List.of();
    for (int i = start.uses; i < useCount; i++) {
      if (((uses[i] & FLAG) != 0) == written) {
        found = found.isEmpty() ? new ArrayList<>(written ? 2 : useCount - i) : found;
        found.add(texts[uses[i] >> 1]);
      }
    }
    return found;
  }

  List<Expression.PrivateName> outerPrivateNames(Mark start) {
    return start.privateNames == privateNames.size()
        ? List.of()
        : List.copyOf(privateNames.subList(start.privateNames, privateNames.size()));
  }
}
