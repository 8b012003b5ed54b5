package com.example.shipping;

import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;

/** Calls a rule that is kept as TypeScript. */
public final class Main {
  public record Parcel(String country, double kilograms) {}

  public record Quote(String service, int cents) {}

  public interface Shipping {
    Quote quote(Parcel... parcels);
  }

  private Main() {}

  public static void main(String[] args) {
    try (Script script = Script.fromResource(Main.class, "shipping.ts").load()) {
      Shipping shipping = script.as(Shipping.class);
      System.out.println(shipping.quote(new Parcel("DE", 1.2), new Parcel("DE", 3)));
      System.out.println(shipping.quote(new Parcel("DE", 40)));
      shipping.quote(new Parcel("FR", 1));
    } catch (EllipsisException e) {
      System.out.println(e.getMessage());
    }
  }
}
