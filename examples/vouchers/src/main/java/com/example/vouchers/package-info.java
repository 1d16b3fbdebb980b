/** An application whose tests run on Ingot with no configuration. */
package com.example.vouchers;
