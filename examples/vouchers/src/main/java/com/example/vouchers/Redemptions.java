package com.example.vouchers;

import java.sql.SQLException;
import java.util.Optional;
import org.springframework.core.NestedRuntimeException;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class Redemptions {
    private static final int ATTEMPTS = 2;

    private final Vouchers vouchers;
    private final TransactionTemplate serializable;

    Redemptions(Vouchers vouchers, PlatformTransactionManager transactions) {
        this.vouchers = vouchers;
        serializable = new TransactionTemplate(transactions);
        serializable.setIsolationLevel(TransactionDefinition.ISOLATION_SERIALIZABLE);
    }

    @PostMapping("/vouchers/{code}/redemptions")
    ResponseEntity<Void> redeem(@PathVariable String code) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            try {
                return serializable.execute(transaction -> redeemOnce(code));
            } catch (NestedRuntimeException e) {
                if (!(e.getRootCause() instanceof SQLException cause && "40001".equals(cause.getSQLState()))) {
                    throw e;
                }
            }
        }
        return ResponseEntity.status(HttpStatus.SERVICE_UNAVAILABLE).build();
    }

    private ResponseEntity<Void> redeemOnce(String code) {
        Optional<Voucher> voucher = vouchers.findUsable(code);
        voucher.ifPresent(Voucher::use);
        return ResponseEntity.status(voucher.isPresent() ? HttpStatus.CREATED : HttpStatus.GONE)
                .build();
    }
}
