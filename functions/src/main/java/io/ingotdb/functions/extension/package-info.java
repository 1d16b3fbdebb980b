/** The extensions that CREATE EXTENSION can install. Each is a {@code Bundle} in {@code Bundles}, and the classes marked as {@code PartOf} it. */
@NullMarked
package io.ingotdb.functions.extension;

import org.jspecify.annotations.NullMarked;
