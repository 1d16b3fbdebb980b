/**
 * Resolved trees: expressions and queries in which every name has become an id and every conversion a node. Views,
 * defaults, checks and indexes store them, and the planner starts from them.
 *
 * <p>Every value that a query names is a {@link io.ingotdb.catalog.tree.Var} with an id of its own within the
 * statement, so a correlated reference is just a variable that its subquery does not define.
 */
@NullMarked
package io.ingotdb.catalog.tree;

import org.jspecify.annotations.NullMarked;
