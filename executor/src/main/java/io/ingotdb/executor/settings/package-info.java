/** The settings that SET and SHOW work on. {@code settings.txt} declares them. */
@NullMarked
package io.ingotdb.executor.settings;

import org.jspecify.annotations.NullMarked;
