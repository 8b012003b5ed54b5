package org.ellipsisjs.web.crypto;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** What a key of the type rsa-pss allows: https://www.rfc-editor.org/rfc/rfc8017#appendix-A.2.3 */
record PssRules(HashKind hash, HashKind maskHash, int saltLength) {
  private static final String MGF1 = "1.2.840.113549.1.1.8";
  private static final int USUAL_SALT = 20;

  static PssRules read(Der parameters) {
    HashKind hash = HashKind.SHA1;
    HashKind maskHash = HashKind.SHA1;
    int saltLength = USUAL_SALT;
    for (Der field : parameters.items(0)) {
      Der value = field.items(1).get(0);
      switch (field.tag() - Der.TAGGED) {
        case 0 -> hash = HashKind.identifiedBy(value.items(1).get(0));
        case 1 -> maskHash = HashKind.identifiedBy(value.items(2).get(1).items(1).get(0));
        case 2 -> saltLength = value.number().intValue();
        default -> Der.require(value.number().equals(BigInteger.ONE));
      }
    }
    return new PssRules(hash, maskHash, saltLength);
  }

  /** DER leaves out a field that has its default. */
  Der write() {
    List<Der> fields = new ArrayList<>();
    if (hash != HashKind.SHA1) {
      fields.add(Der.of(Der.TAGGED, hash.algorithm()));
    }
    if (maskHash != HashKind.SHA1) {
      fields.add(Der.of(Der.TAGGED + 1, Der.sequence(Der.identifier(MGF1), maskHash.algorithm())));
    }
    if (saltLength != USUAL_SALT) {
      fields.add(Der.of(Der.TAGGED + 2, Der.ofNumber(saltLength)));
    }
    return Der.sequence(fields.toArray(Der[]::new));
  }
}
