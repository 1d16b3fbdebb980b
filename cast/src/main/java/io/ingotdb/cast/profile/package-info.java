/** The cast profiles, one to a file, and the list of them. */
@NullMarked
package io.ingotdb.cast.profile;

import org.jspecify.annotations.NullMarked;
