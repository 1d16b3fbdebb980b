/**
 * Turns syntax trees into resolved trees: it decides what every name means and the type of every expression, and
 * raises the errors that do not depend on data. {@link io.ingotdb.planner.analysis.Analyzer} is the way in.
 */
@NullMarked
package io.ingotdb.planner.analysis;

import org.jspecify.annotations.NullMarked;
