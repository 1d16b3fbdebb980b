/** PostgreSQL's hash values. They choose a row's hash partition and applications keep them, so they must never change. */
@NullMarked
package io.ingotdb.types.hash;

import org.jspecify.annotations.NullMarked;
