package org.ellipsisjs.temporal.builtins;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.realm.Realm;

/** https://tc39.es/proposal-temporal/#sec-temporal-objects */
final class TemporalNamespace {
  private TemporalNamespace() {}

  @Builtin(of = "Temporal", name = "Now", kind = Builtin.Kind.VALUE)
  @Builtin(of = "Temporal", name = "PlainDate", kind = Builtin.Kind.VALUE)
  @Builtin(of = "Temporal", name = "PlainTime", kind = Builtin.Kind.VALUE)
  @Builtin(of = "Temporal", name = "PlainDateTime", kind = Builtin.Kind.VALUE)
  @Builtin(of = "Temporal", name = "ZonedDateTime", kind = Builtin.Kind.VALUE)
  @Builtin(of = "Temporal", name = "Duration", kind = Builtin.Kind.VALUE)
  @Builtin(of = "Temporal", name = "Instant", kind = Builtin.Kind.VALUE)
  @Builtin(of = "Temporal", name = "PlainYearMonth", kind = Builtin.Kind.VALUE)
  @Builtin(of = "Temporal", name = "PlainMonthDay", kind = Builtin.Kind.VALUE)
  static Object member(Arguments call) {
    return Realm.current().namedIntrinsic(Owners.qualifiedName(call));
  }

  @Builtin(of = "Temporal", name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  @Builtin(of = "Temporal.Now", name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  @Builtin(of = Owners.DURATION, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  @Builtin(of = Owners.INSTANT, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  @Builtin(of = Owners.DATE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  @Builtin(of = Owners.DATE_TIME, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  @Builtin(of = Owners.MONTH_DAY, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  @Builtin(of = Owners.TIME, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  @Builtin(of = Owners.YEAR_MONTH, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  @Builtin(of = Owners.ZONED, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String tag(Arguments call) {
    return Owners.className(call);
  }
}
