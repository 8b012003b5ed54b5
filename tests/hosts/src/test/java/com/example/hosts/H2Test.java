package com.example.hosts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;

class H2Test {
  @Test
  void aScriptIsATrigger() throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:h2:mem:");
        Statement sql = connection.createStatement()) {
      sql.execute("CREATE TABLE orders (item VARCHAR, price DECIMAL(8, 2))");
      sql.execute("CREATE TABLE audit (note VARCHAR, whole INT)");
      sql.execute(
          """
          CREATE TRIGGER audited BEFORE INSERT ON orders FOR EACH ROW AS $$//javascript
          new Packages.org.h2.api.Trigger() {
            fire: function (connection, oldRow, newRow) {
              if (newRow[0].isEmpty()) throw new java.sql.SQLException('no item');
              newRow[0] = newRow[0].toUpperCase();
              var insert = connection.prepareStatement('INSERT INTO audit VALUES (?, ?)');
              insert.setString(1, newRow.length);
              insert.setInt(2, newRow[1] * 1.5);
              insert.executeUpdate();
            }
          }$$""");
      sql.execute("INSERT INTO orders VALUES ('tea', 2.50)");
      assertThrows(SQLException.class, () -> sql.execute("INSERT INTO orders VALUES ('', 1)"));
      ResultSet rows = sql.executeQuery("SELECT LISTAGG(item || ' ' || note || ' ' || whole) FROM orders, audit");
      rows.next();
      assertEquals("TEA 2 3", rows.getString(1));
    }
  }
}
