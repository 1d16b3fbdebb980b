package com.example.vouchers;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.IngotDatabase;
import io.ingotdb.StatementLog;
import io.ingotdb.spring.RestoreDatabase;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;

/** Each test uses up the only voucher, through a real port. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
@RestoreDatabase
class RedemptionsTest {
    @Value("${local.server.port}")
    int port;

    @Autowired
    IngotDatabase database;

    @Test
    void aVoucherWorksOnce() throws Exception {
        assertThat(redeem()).isEqualTo(201);
        assertThat(redeem()).isEqualTo(410);
    }

    @Test
    void aRedemptionTakesTwoQueries() throws Exception {
        try (StatementLog log = database.recordStatements()) {
            assertThat(redeem()).isEqualTo(201);
            assertThat(log.queries()).hasSize(2);
        }
    }

    @Test
    void aSerializationFailureIsRetried() throws Exception {
        database.onNextCommit().fail("40001");
        assertThat(redeem()).isEqualTo(201);
        assertThat(database.clearFaults()).isZero();
    }

    @Test
    void theVoucherIsNotLostWhenTheRetryFailsToo() throws Exception {
        database.onNext("update voucher").fail("40001");
        database.onNextCommit().fail("40001");
        assertThat(redeem()).isEqualTo(503);
        assertThat(redeem()).isEqualTo(201);
    }

    private int redeem() throws Exception {
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create("http://localhost:" + port + "/vouchers/WELCOME/redemptions"))
                .POST(HttpRequest.BodyPublishers.noBody())
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }
}
