package org.ellipsisjs.nashorn;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.foreign.Linker;
import org.ellipsisjs.runtime.foreign.Overload;
import org.ellipsisjs.runtime.object.JsObject;
import org.jspecify.annotations.Nullable;

/**
 * Picks the overload whose worst argument is nearest, and of those the nearest in all. Where that
 * leaves several, the one whose types are all within the others' wins, as in Java.
 */
final class NashornLinker implements Linker {
  /** With {@code spreads}, the last arguments are passed one by one. */
  private record Way(Overload overload, boolean spreads, long distance) {
    Class<?> typeAt(int index) {
      return overload.parameter(index, spreads).type();
    }
  }

  @Override
  public @Nullable Linked link(List<Overload> candidates, Object[] frame) {
    List<Way> nearest = new ArrayList<>(2);
    int count = FrameLayout.count(frame);
    for (Overload overload : candidates) {
      if (overload.parameters.size() == count) {
        consider(overload, false, frame, nearest);
      }
      if (overload.isVarArgs) {
        consider(overload, true, frame, nearest);
      }
    }
    for (Way way : nearest) {
      if (isWithinAll(way, nearest, count)) {
        return convertAll(way, frame);
      }
    }
    // Of one candidate, it is enough that each value converts.
    return nearest.isEmpty() && candidates.size() == 1
        ? convertAll(new Way(candidates.get(0), candidates.get(0).isVarArgs, 0), frame)
        : null;
  }

  private static void consider(
      Overload overload, boolean spreads, Object[] frame, List<Way> nearest) {
    int worst = 0;
    long sum = 0;
    for (int i = 0; i < FrameLayout.count(frame); i++) {
      int distance = Distances.of(FrameLayout.argument(frame, i), overload.parameter(i, spreads));
      if (distance == Distances.NEVER) {
        return;
      }
      worst = Math.max(worst, distance);
      sum += distance;
    }
    // It would only cast the value, where the real method has it converted.
    worst = overload.isErasedTwin() ? Math.max(worst, Distances.AS_TRUTH) : worst;
    // Among those that Java would take, a fixed count of arguments comes first.
    long level = worst < Distances.CONVERTED ? (spreads ? 1 : 0) : 2L * worst + (spreads ? 1 : 0);
    long distance = (level << Integer.SIZE) + sum;
    if (!nearest.isEmpty() && distance < nearest.get(0).distance) {
      nearest.clear();
    }
    if (nearest.isEmpty() || distance == nearest.get(0).distance) {
      nearest.add(new Way(overload, spreads, distance));
    }
  }

  private static boolean isWithinAll(Way way, List<Way> others, int count) {
    for (Way other : others) {
      for (int i = 0; i < count; i++) {
        if (!other.typeAt(i).isAssignableFrom(way.typeAt(i))) {
          return false;
        }
      }
    }
    return true;
  }

  private static @Nullable Linked convertAll(Way way, Object[] frame) {
    @Nullable Object[] arguments =
        way.overload.convert(frame, way.spreads, NashornConversions::convert);
    return arguments == null ? null : new Linked(way.overload, arguments);
  }

  @Override
  public @Nullable Object convert(Object value, Class<?> type) {
    return NashornConversions.convert(value, type);
  }

  @Override
  public JsObject delegateFor(JsObject implementation, List<Class<?>> types) {
    return Delegates.create(implementation, types);
  }
}
