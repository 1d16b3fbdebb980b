/** The annotation that declares a built-in function, and the processor that indexes the declarations at build time. */
@NullMarked
package io.ingotdb.codegen;

import org.jspecify.annotations.NullMarked;
