/** Plans: what the planner makes and the executor runs. */
@NullMarked
package io.ingotdb.planner.plan;

import org.jspecify.annotations.NullMarked;
