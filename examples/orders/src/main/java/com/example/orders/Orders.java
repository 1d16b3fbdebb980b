package com.example.orders;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import javax.sql.DataSource;

/** The code under test. It is written for PostgreSQL and knows nothing of Ingot. */
public final class Orders {
    private static final String PLACE = """
            WITH taken AS (UPDATE products SET in_stock = in_stock - ? WHERE name = ?)
            INSERT INTO orders (quantity, product) VALUES (?, ?) RETURNING id
            """;

    private final DataSource database;

    public Orders(DataSource database) {
        this.database = database;
    }

    /** Takes the goods from stock, and returns the number of the order. */
    public long place(String product, int quantity) throws SQLException {
        try (Connection connection = database.getConnection();
                PreparedStatement statement = connection.prepareStatement(PLACE)) {
            statement.setInt(1, quantity);
            statement.setString(2, product);
            statement.setInt(3, quantity);
            statement.setString(4, product);
            try (ResultSet order = statement.executeQuery()) {
                order.next();
                return order.getLong("id");
            }
        }
    }
}
