package com.example.shop;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.ellipsisjs.Script;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;

/** Runs JavaScript through each of the three APIs. */
public final class Main {
  record Line(String item, int cents) {}

  record Quote(int cents, List<String> items) {}

  interface Pricing {
    Quote quote(String coupon, List<Line> lines);
  }

  private Main() {}

  public static void main(String[] arguments) throws ScriptException {
    Function<String, CompletableFuture<Integer>> shipping =
        item -> CompletableFuture.supplyAsync(() -> 10 * item.length());
    try (Script script =
        Script.fromResource(Main.class, "pricing.mjs")
            .allowResources(Main.class, ".")
            .global("shipping", shipping)
            .load()) {
      List<Line> lines = List.of(new Line("tea", 400), new Line("cup", 600));
      System.out.println(script.as(Pricing.class).quote("SAVE25", lines));
    }

    try (Context context =
        Context.newBuilder("ellipsis")
            .option("engine.WarnInterpreterOnly", "false")
            .allowHostAccess(HostAccess.ALL)
            .build()) {
      List<Integer> list = new ArrayList<>(List.of(3, 1));
      context.eval("ellipsis", "(list) => list.push(Math.max(...list) + 1)").execute(list);
      System.out.println(list);
    }

    System.out.println(new ScriptEngineManager().getEngineByName("js").eval("6 * 7"));
  }
}
