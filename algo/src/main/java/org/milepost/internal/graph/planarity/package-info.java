/**
 * Planar embeddings on arrays: the left-right test of de Fraysseix, Ossona de Mendez and Rosenstiehl, as Brandes
 * presents it, and a large planar subgraph for graphs that fail it.
 */
@NullMarked
package org.milepost.internal.graph.planarity;

import org.jspecify.annotations.NullMarked;
