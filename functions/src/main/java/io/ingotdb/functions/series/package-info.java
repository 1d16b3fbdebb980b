/** {@code generate_series}, for numbers and for times. */
@NullMarked
package io.ingotdb.functions.series;

import org.jspecify.annotations.NullMarked;
