package com.example.vouchers;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.IngotDatabase;
import java.time.Clock;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

abstract class VouchersChecks {
    @Autowired
    Vouchers vouchers;

    @Autowired
    IngotDatabase database;

    @AfterEach
    void returnToThePresent() {
        database.setClock(null);
    }

    @Test
    void aNewVoucherIsUsable() {
        assertThat(vouchers.findUsable("WELCOME")).isPresent();
    }

    @Test
    void aVoucherExpires() {
        database.setClock(Clock.offset(Clock.systemUTC(), Duration.ofDays(31)));
        assertThat(vouchers.findUsable("WELCOME")).isEmpty();
    }
}
