/** From a syntax tree to a plan. The packages below this one are its steps: resolve, analysis, build and optimize. */
@NullMarked
package io.ingotdb.planner;

import org.jspecify.annotations.NullMarked;
