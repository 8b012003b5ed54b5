package org.ellipsisjs.web.crypto;

import java.security.MessageDigest;
import java.util.Arrays;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.jspecify.annotations.Nullable;

/** A cipher that also authenticates its text, and data that goes with it. */
abstract class TaggedCipher implements RunningCipher {
  static final int TAG_BYTES = 16;

  /** What was given for decrypting, or found by encrypting. */
  byte @Nullable [] tag;

  final boolean encrypts;

  TaggedCipher(boolean encrypts) {
    this.encrypts = encrypts;
  }

  /** False if it comes too late. */
  abstract boolean authenticate(byte[] data);

  final boolean isAuthentic(byte[] found) {
    return tag != null
        && tag.length > 0
        && MessageDigest.isEqual(tag, Arrays.copyOf(found, tag.length));
  }

  /** Keeps the tag of an encryption, and checks that of a decryption. */
  final void conclude(byte[] found) {
    if (encrypts) {
      tag = found;
    } else if (!isAuthentic(found)) {
      throw Errors.create(
          Intrinsic.ERROR_PROTOTYPE, "Unsupported state or unable to authenticate data");
    }
  }
}
