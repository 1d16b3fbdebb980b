/** Services that tell other tools which driver takes a {@code jdbc:ingot:} URL. They are not for programs to use. */
@NullMarked
package io.ingotdb.testkit.plugin;

import org.jspecify.annotations.NullMarked;
