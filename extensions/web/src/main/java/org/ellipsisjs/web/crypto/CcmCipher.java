package org.ellipsisjs.web.crypto;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.spi.HostErrors;
import org.jspecify.annotations.Nullable;

/** https://www.rfc-editor.org/rfc/rfc3610. The length comes first, so the text is in one piece. */
final class CcmCipher extends TaggedCipher {
  private static final int BLOCK = 16;

  private final SecretKeySpec key;
  private final byte[] nonce;
  private final int tagLength;
  private byte[] data = {};
  private byte @Nullable [] found;

  CcmCipher(boolean encrypts, SecretKeySpec key, byte[] nonce, int tagLength) {
    super(encrypts);
    this.key = key;
    this.nonce = nonce;
    this.tagLength = tagLength;
  }

  @Override
  boolean authenticate(byte[] more) {
    data = ByteArrays.join(data, more);
    return found == null;
  }

  /** A text that is not authentic gives nothing. */
  @Override
  public byte[] update(byte[] input) {
    if (found != null) {
      throw Errors.create(Intrinsic.ERROR_PROTOTYPE, "Trying to add data in unsupported state");
    }
    byte[] first =
        blockOf((data.length > 0 ? 0x40 : 0) | (((tagLength - 2) / 2) << 3), input.length);
    RunningCipher stream =
        CryptoErrors.attempt(() -> new CounterCipher(key, blockOf(0, 0), BLOCK * Byte.SIZE));
    byte[] mask = stream.update(new byte[BLOCK]);
    byte[] output = stream.update(input);
    byte[] all = ByteArrays.join(first, padded(framedData()), padded(encrypts ? input : output));
    byte[] chained =
        CryptoErrors.attempt(
            () ->
                RunningCipher.create(
                        "AES/CBC/NoPadding", true, key, new IvParameterSpec(new byte[BLOCK]))
                    .doFinal(all));
    found =
        ByteArrays.xor(mask, Arrays.copyOfRange(chained, chained.length - BLOCK, chained.length));
    return encrypts || isAuthentic(found) ? output : new byte[0];
  }

  private byte[] blockOf(int flags, int number) {
    int width = BLOCK - 1 - nonce.length;
    byte[] digits = ByteArrays.unsigned(BigInteger.valueOf(number), width);
    if (digits.length > width) {
      throw HostErrors.with(
          Errors.rangeError("Invalid message length"), "code", "ERR_CRYPTO_INVALID_MESSAGELEN");
    }
    return ByteArrays.join(new byte[] {(byte) (flags | (width - 1))}, nonce, digits);
  }

  private byte[] framedData() {
    BigInteger length = BigInteger.valueOf(data.length);
    return data.length < 0xff00
        ? ByteArrays.join(ByteArrays.unsigned(length, data.length == 0 ? 0 : 2), data)
        : ByteArrays.join(new byte[] {-1, -2}, ByteArrays.unsigned(length, 4), data);
  }

  private static byte[] padded(byte[] bytes) {
    return Arrays.copyOf(bytes, (bytes.length + BLOCK - 1) / BLOCK * BLOCK);
  }

  @Override
  public byte[] finish() {
    byte[] nothing = found == null ? update(new byte[0]) : new byte[0];
    conclude(Objects.requireNonNull(found));
    return nothing;
  }
}
