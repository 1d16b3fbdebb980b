/** Turns a resolved statement into its first plan: views are expanded, and each clause becomes a node. */
@NullMarked
package io.ingotdb.planner.build;

import org.jspecify.annotations.NullMarked;
