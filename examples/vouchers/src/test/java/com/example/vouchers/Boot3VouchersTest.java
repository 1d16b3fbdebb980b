package com.example.vouchers;

import org.springframework.boot.test.autoconfigure.orm.jpa.DataJpaTest;

@DataJpaTest
class Boot3VouchersTest extends VouchersChecks {}
