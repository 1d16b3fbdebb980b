package com.example.vouchers;

import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface Vouchers extends JpaRepository<Voucher, String> {
    @Query(value = "SELECT * FROM voucher WHERE code = :code AND uses_left > 0 AND expires > now()", nativeQuery = true)
    Optional<Voucher> findUsable(String code);
}
