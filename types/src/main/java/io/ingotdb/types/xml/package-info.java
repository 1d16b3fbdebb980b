/** The type {@code xml}, on the JDK's parser, which is never allowed to read a file or a URL. */
@NullMarked
package io.ingotdb.types.xml;

import org.jspecify.annotations.NullMarked;
