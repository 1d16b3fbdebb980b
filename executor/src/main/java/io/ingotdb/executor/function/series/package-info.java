/** {@code generate_series}, for numbers and for times. */
@NullMarked
package io.ingotdb.executor.function.series;

import org.jspecify.annotations.NullMarked;
