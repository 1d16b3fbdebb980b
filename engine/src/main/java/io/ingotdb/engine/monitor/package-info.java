/** What a server tells those who run it: its log and its statistics. Nothing here changes what a statement does. */
@NullMarked
package io.ingotdb.engine.monitor;

import org.jspecify.annotations.NullMarked;
