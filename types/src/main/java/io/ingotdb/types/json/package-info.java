/** {@code json}, which is checked and kept as text, and {@code jsonb}, which is kept as a tree. */
@NullMarked
package io.ingotdb.types.json;

import org.jspecify.annotations.NullMarked;
