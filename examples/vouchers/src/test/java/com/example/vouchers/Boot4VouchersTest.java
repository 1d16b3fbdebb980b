package com.example.vouchers;

import org.springframework.boot.data.jpa.test.autoconfigure.DataJpaTest;

@DataJpaTest
class Boot4VouchersTest extends VouchersChecks {}
