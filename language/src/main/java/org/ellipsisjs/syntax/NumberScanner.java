package org.ellipsisjs.syntax;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-literals-numeric-literals */
final class NumberScanner {
  /** Reading an integer takes quadratic time, and nothing can interrupt the parser. */
  private static final int MOST_DIGITS = 100_000;

  private static final int MAX_EXACT_DIGITS = 15;

  private final SourceCursor in;

  double value;
  BigInteger bigValue = BigInteger.ZERO;

  /** Why strict code may not contain the last literal. */
  @Nullable String strictError;

  NumberScanner(SourceCursor in) {
    this.in = in;
  }

  Token scan() {
    int start = in.position;
    strictError = null;
    Token token = in.current() == '0' ? afterZero(start) : decimal(start, true);
    int next = in.codePoint();
    if (Characters.isDigit(next) || next == '\\' || Characters.isIdentifierStart(next)) {
      throw in.illegalToken(start);
    }
    return token;
  }

  private Token afterZero(int start) {
    int next = in.ahead(1);
    return switch (next) {
      case 'x', 'X' -> prefixed(start, 16);
      case 'o', 'O' -> prefixed(start, 8);
      case 'b', 'B' -> prefixed(start, 2);
      case '_' -> throw in.error("Numeric separator can not be used after leading 0.", start + 1);
      default -> Characters.isDigit(next) ? legacy(start) : decimal(start, true);
    };
  }

  private Token prefixed(int start, int radix) {
    in.position += 2;
    if (!digits(radix)) {
      throw in.illegalToken(start);
    }
    bigValue = integer(withoutSeparators(start + 2), radix, start);
    value = bigValue.doubleValue();
    return in.skip('n') ? Token.BIGINT : Token.NUMBER;
  }

  private Token legacy(int start) {
    boolean octal = true;
    while (Characters.isDigit(in.current())) {
      octal &= in.current() < '8';
      in.position++;
    }
    if (octal) {
      strictError = "Octal literals are not allowed in strict mode.";
      value = integer(in.since(start), 8, start).doubleValue();
      return Token.NUMBER;
    }
    strictError = "Decimals with leading zeros are not allowed in strict mode.";
    return decimal(start, false);
  }

  private Token decimal(int start, boolean mayBeBigInt) {
    digits(10);
    int integerEnd = in.position;
    if (mayBeBigInt && in.current() == 'n') {
      bigValue = integer(withoutSeparators(start), 10, start);
      in.position++;
      return Token.BIGINT;
    }
    if (in.skip('.')) {
      digits(10);
    }
    if (in.skip('e') || in.skip('E')) {
      if (in.current() == '+' || in.current() == '-') {
        in.position++;
      }
      if (!digits(10)) {
        throw in.illegalToken(start);
      }
    }
    boolean exactInteger = in.position == integerEnd && integerEnd - start <= MAX_EXACT_DIGITS;
    value = exactInteger ? shortInteger(start) : Double.parseDouble(withoutSeparators(start));
    return Token.NUMBER;
  }

  private double shortInteger(int start) {
    double sum = 0;
    for (int i = start; i < in.position; i++) {
      char c = in.chars[i - in.base];
      sum = c == '_' ? sum : sum * 10 + (c - '0');
    }
    return sum;
  }

  /** Skips digits and the separators between them, and says whether there were any. */
  private boolean digits(int radix) {
    int start = in.position;
    while (Characters.digitValue(in.current()) < radix) {
      in.position++;
      if (in.skip('_')) {
        if (in.current() == '_') {
          throw in.error("Only one underscore is allowed as numeric separator", in.position);
        }
        if (Characters.digitValue(in.current()) >= radix) {
          throw in.error(
              "Numeric separators are not allowed at the end of numeric literals", in.position - 1);
        }
      }
    }
    return in.position > start;
  }

  private String withoutSeparators(int start) {
    return in.since(start).replace("_", "");
  }

  private BigInteger integer(String digits, int radix, int start) {
    if (digits.length() > MOST_DIGITS) {
      throw in.error("Numeric literal too long (only " + MOST_DIGITS + " digits allowed)", start);
    }
    return new BigInteger(digits, radix);
  }
}
