package org.ellipsisjs.node.net;

import java.security.AlgorithmConstraints;
import java.security.AlgorithmParameters;
import java.security.CryptoPrimitive;
import java.security.Key;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps a handshake to some groups for its key exchange. JDK 17 has no plainer way. */
record GroupChoice(List<String> allowed) implements AlgorithmConstraints {
  @Override
  public boolean permits(
      Set<CryptoPrimitive> uses, String name, @Nullable AlgorithmParameters parameters) {
    return !uses.contains(CryptoPrimitive.KEY_AGREEMENT)
        || allowed.contains(name)
        || !name.matches("sec[pt]\\d+[kr]\\d|x\\d+|ffdhe\\d+");
  }

  @Override
  public boolean permits(Set<CryptoPrimitive> uses, Key key) {
    return true;
  }

  @Override
  public boolean permits(
      Set<CryptoPrimitive> uses, String name, Key key, @Nullable AlgorithmParameters parameters) {
    return true;
  }
}
