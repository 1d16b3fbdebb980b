/**
 * What every SQL type is: text and binary forms, order, hash and type modifiers. Errors are here too, because every
 * layer raises them. The families of types are in the packages below this one.
 */
@NullMarked
package io.ingotdb.types;

import org.jspecify.annotations.NullMarked;
