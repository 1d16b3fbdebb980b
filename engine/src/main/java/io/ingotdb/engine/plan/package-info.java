/** Analysed statements and their plans: what each depends on, and the cache in which a server keeps them for all its sessions. */
@NullMarked
package io.ingotdb.engine.plan;

import org.jspecify.annotations.NullMarked;
