package org.ellipsisjs.unicode;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.UnicodeSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the core's own tables and algorithms with ICU4J. */
class UnicodeTest {
  private static final Map<NormalForm, Normalizer2> FORMS =
      Map.of(
          NormalForm.NFC, Normalizer2.getNFCInstance(),
          NormalForm.NFD, Normalizer2.getNFDInstance(),
          NormalForm.NFKC, Normalizer2.getNFKCInstance(),
          NormalForm.NFKD, Normalizer2.getNFKDInstance());

  @Test
  void everyCodePointAgrees() {
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      assertEquals(UCharacter.hasBinaryProperty(c, UProperty.ID_START), Identifiers.isStart(c));
      assertEquals(
          UCharacter.hasBinaryProperty(c, UProperty.ID_CONTINUE), Identifiers.isContinue(c));
      if (UCharacter.isDefined(c)) {
        assertAgrees(Character.toString(c));
        assertAgrees(Normalizer2.getNFDInstance().normalize(Character.toString(c)));
      }
    }
  }

  @Test
  void seededTextAgrees() {
    List<UnicodeSet> kinds =
        Stream.of(
                "[:^ccc=0:]",
                "[\\u0300-\\u0345]",
                "[:NFC_QC=Maybe:]",
                "[[:NFKD_QC=No:]-[:Hangul:]]",
                "[\\u1100-\\u11ff\\uac00-\\uac40]",
                "[aeiouAEIOU \\u03b1\\u03c9\\u0dd9\\u0b47]",
                "[\\u03a3]",
                "[:Case_Ignorable:]",
                "[\\udbff a \\udc00]")
            .map(UnicodeSet::new)
            .toList();
    Random random = new Random(15);
    for (int round = 0; round < 100_000; round++) {
      StringBuilder text = new StringBuilder();
      for (int left = random.nextInt(9); left > 0; left--) {
        UnicodeSet kind = kinds.get(random.nextInt(kinds.size()));
        text.appendCodePoint(kind.charAt(random.nextInt(kind.size())));
      }
      assertAgrees(text.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Basic_Emoji", "RGI_Emoji", "RGI_Emoji_Tag_Sequence"})
  void emojiAgree(String property) {
    assertEquals(
        new UnicodeSet().applyPropertyAlias(property, ""),
        new UnicodeSet().addAll(EmojiSets.membersOf(property)));
  }

  @Test
  void widthsAreThoseOfATerminal() {
    assertEquals(
        List.of(1, 1, 2, 2, 0, 0, 0),
        IntStream.of(0xe9, 0xad, 0x4e2d, 0x1f600, 0x301, 0x200d, 0x1f3fb)
            .mapToObj(Widths::of)
            .toList());
  }

  private static void assertAgrees(String text) {
    Supplier<String> shown = () -> text.codePoints().mapToObj(Integer::toHexString).toList() + "";
    assertEquals(
        UCharacter.toLowerCase(Locale.ROOT, text), CaseConversion.toLowerCase(text), shown);
    assertEquals(
        UCharacter.toUpperCase(Locale.ROOT, text), CaseConversion.toUpperCase(text), shown);
    FORMS.forEach(
        (form, icu) -> assertEquals(icu.normalize(text), form.normalize(text, () -> {}), shown));
  }
}
