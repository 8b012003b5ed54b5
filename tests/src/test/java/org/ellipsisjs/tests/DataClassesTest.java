package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptBuilder;
import org.junit.jupiter.api.Test;

/** The application's own classes as a {@code Script}'s data. */
public class DataClassesTest extends Scripts {
  public static class Address {
    public String city = "Oslo";
  }

  public static class Customer {
    private long id = 7;
    private String name = "Ada";
    private List<Address> addresses = List.of(new Address());
    private Object extra = "";

    public long getId() {
      return id;
    }

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }

    public List<Address> getAddresses() {
      return addresses;
    }

    public void setAddresses(List<Address> addresses) {
      this.addresses = addresses;
    }

    public Object getExtra() {
      return extra;
    }

    public void setExtra(Object extra) {
      this.extra = extra;
    }

    public String getGreeting() {
      return "Dear " + name;
    }

    public void delete() {}
  }

  public static class Service {
    public Customer find() {
      return new Customer();
    }

    public String save(Customer customer) {
      return customer.getName() + " in " + customer.getAddresses().get(0).city;
    }

    public BigDecimal twice(BigDecimal amount) {
      return amount.add(amount);
    }

    public String getPassword() {
      return "secret";
    }
  }

  public static class Frozen {
    private final int value;

    public Frozen(int first, int second) {
      value = first + second;
    }

    public int getValue() {
      return value;
    }
  }

  record Invoice(BigDecimal total, List<BigDecimal> lines) {}

  private static final String RUN = "export const run = (code, v) => eval(code);";

  @Test
  void aPropertyThatWasNotGrantedIsAnError() {
    Script script = load(RUN);
    Customer customer = new Customer();
    for (String use :
        List.of(
            "'Dear ' + v.name",
            "v.name = 'Bo'",
            "v.delete()",
            "JSON.stringify(v)",
            "({ ...v })",
            "v['na' + 'me']")) {
      String message = String.valueOf(failure(script, "run", use, customer).getMessage());
      assertTrue(
          message.startsWith("TypeError: Cannot ")
              && message.contains(Customer.class.getName())
              && message.contains("ScriptBuilder.dataClasses"),
          message);
    }
    assertTrue(
        String.valueOf(failure(script, "run", "v + 1", new AtomicLong(1)).getMessage())
            .contains("not granted"));
    assertEquals("undefined", script.call("run", String.class, "typeof v.missing", customer));
    assertSame(customer, script.call("run", Object.class, "(async () => await v)()", customer));
    assertEquals(
        Map.of("held", List.of(customer)),
        script.call("run", Object.class, "({ held: [v] })", customer));
  }

  @Test
  void beansCrossBothWays() {
    for (ScriptBuilder builder :
        List.of(
            Script.fromText(RUN).dataClasses(Customer.class),
            Script.fromText(RUN).dataPackage("org.ellipsisjs"))) {
      Script script = load(builder);
      Customer customer = new Customer();
      assertEquals(
          "{\"id\":7,\"name\":\"Ada\",\"addresses\":[{\"city\":\"Oslo\"}],\"extra\":\"\",\"greeting\":\"Dear Ada\"}",
          script.call("run", String.class, "JSON.stringify(v)", customer));
      Customer changed =
          script.call(
              "run",
              Customer.class,
              "v.name = 'Bo'; v.id = 2 ** 40; v.addresses.push({ city: 'Rome' }); v",
              customer);
      assertEquals(
          "Dear Bo 1099511627776 Rome",
          changed.getGreeting() + " " + changed.getId() + " " + changed.getAddresses().get(1).city);
      assertEquals("Ada", customer.getName());
      assertEquals("Ada", script.call("run", Customer.class, "({})").getName());
    }
  }

  @Test
  void aDeclarationShowsOnlyTheDataThatItNames() {
    Script script = load(Script.fromText(RUN).dataClasses(Customer.class));
    Customer customer = new Customer();
    customer.setExtra(new Service());
    assertEquals("undefined", script.call("run", String.class, "typeof v.delete", customer));
    assertTrue(
        String.valueOf(failure(script, "run", "v.extra.password", customer).getMessage())
            .contains("not granted"));
  }

  @Test
  void beansCrossInTheMethodsOfAGlobal() {
    Script script =
        load(Script.fromText(RUN).dataClasses(Customer.class).global("service", new Service()));
    assertEquals(
        "Bo in Oslo",
        script.call("run", String.class, "service.save({ ...service.find(), name: 'Bo' })"));
    assertEquals(
        "TypeError: Cannot call Service.save: argument 1.addresses[0].city is 5, not java.lang.String",
        failure(script, "run", "service.save({ addresses: [{ city: 5 }] })").getMessage());
  }

  @Test
  void aConverterKeepsEveryDigit() {
    Script script =
        load(
            Script.fromText(RUN)
                .converter(
                    BigDecimal.class, String.class, BigDecimal::toPlainString, BigDecimal::new)
                .global("service", new Service()));
    Invoice invoice =
        new Invoice(new BigDecimal("2.50"), List.of(new BigDecimal("0.12345678901234567890123")));
    assertEquals(invoice, script.call("run", Invoice.class, "v", invoice));
    assertEquals(
        "string 5.00",
        script.call("run", String.class, "`${typeof v.total} ${service.twice(v.total)}`", invoice));
    EllipsisException refused =
        assertThrows(
            EllipsisException.class, () -> script.call("run", Invoice.class, "({ total: 'x' })"));
    assertTrue(
        String.valueOf(refused.getMessage())
            .contains("value.total cannot become java.math.BigDecimal"),
        refused.getMessage());
    assertTrue(refused.getCause() instanceof NumberFormatException);
  }

  @Test
  void whatCannotCrossIsNamed() {
    Script script = load(Script.fromText(RUN).dataClasses(Frozen.class));
    assertEquals(3, script.call("run", int.class, "v.value", new Frozen(1, 2)));
    assertTrue(
        String.valueOf(
                assertThrows(
                        EllipsisException.class,
                        () -> script.call("run", Frozen.class, "({ value: 1 })"))
                    .getMessage())
            .contains("needs a constructor"));
    Invoice precise =
        new Invoice(BigDecimal.ONE, List.of(new BigDecimal("0.12345678901234567890123")));
    assertTrue(
        String.valueOf(
                assertThrows(
                        IllegalArgumentException.class,
                        () -> script.call("run", Object.class, "v", precise))
                    .getMessage())
            .startsWith("Cannot call run: argument 2.lines[0] is 0.123"));
    assertThrows(
        IllegalArgumentException.class, () -> Script.fromText("").dataClasses(Object.class));
    assertThrows(
        IllegalArgumentException.class, () -> Script.fromText("").dataPackage("com.example.*"));
  }
}
