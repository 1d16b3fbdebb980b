package com.example.vouchers;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;

@Entity
public class Voucher {
    @Id
    private String code;

    private int usesLeft;
    private Instant expires;

    protected Voucher() {}

    void use() {
        usesLeft--;
    }
}
