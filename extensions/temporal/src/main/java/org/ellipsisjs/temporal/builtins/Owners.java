package org.ellipsisjs.temporal.builtins;

import java.util.Objects;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.temporal.convert.TemporalOptions;
import org.ellipsisjs.temporal.convert.ToDuration;
import org.ellipsisjs.temporal.iso.DurationFields;
import org.ellipsisjs.temporal.iso.Overflow;
import org.ellipsisjs.temporal.iso.TemporalUnit;
import org.ellipsisjs.temporal.value.TemporalObject;

/** The prototypes that own Temporal's methods, and what a call says by its owner and its name. */
final class Owners {
  static final String DURATION = "Temporal.Duration.prototype";
  static final String INSTANT = "Temporal.Instant.prototype";
  static final String DATE = "Temporal.PlainDate.prototype";
  static final String DATE_TIME = "Temporal.PlainDateTime.prototype";
  static final String MONTH_DAY = "Temporal.PlainMonthDay.prototype";
  static final String TIME = "Temporal.PlainTime.prototype";
  static final String YEAR_MONTH = "Temporal.PlainYearMonth.prototype";
  static final String ZONED = "Temporal.ZonedDateTime.prototype";

  private Owners() {}

  /** The receiver, which must be of the kind whose prototype has the built-in that is called. */
  static <T> T receiver(Arguments call, Class<T> type) {
    if (call.receiver() instanceof TemporalObject value
        && value.prototypeName().equals(codeOf(call).ownerName())) {
      return type.cast(value);
    }
    throw Errors.incompatibleReceiver(qualifiedName(call), call.receiver());
  }

  /** The name of the built-in that is called, such as "hours". */
  static String memberName(Arguments call) {
    return codeOf(call).definition().name();
  }

  static String qualifiedName(Arguments call) {
    return codeOf(call).ownerName() + "." + memberName(call);
  }

  /** The name of its class, such as "Temporal.Instant". */
  static String className(Arguments call) {
    return codeOf(call).ownerName().replace(".prototype", "");
  }

  /** -1 in {@code subtract} and {@code since}, and 1 in {@code add} and {@code until}. */
  static int sign(Arguments call) {
    String name = memberName(call);
    return name.equals("subtract") || name.equals("since") ? -1 : 1;
  }

  /** The duration that {@code add} or {@code subtract} is to add. */
  static DurationFields addend(Arguments call) {
    return ToDuration.from(call.get(0)).times(sign(call));
  }

  /** From the second argument. */
  static Overflow overflow(Arguments call) {
    return TemporalOptions.of(call.get(1)).overflow();
  }

  /** The unit that a getter is named for. */
  static TemporalUnit unit(Arguments call) {
    return Objects.requireNonNull(TemporalUnit.named(memberName(call)));
  }

  private static BuiltinCode codeOf(Arguments call) {
    return (BuiltinCode) call.callee().code();
  }
}
