/**
 * The procedures and functions. Each parses its arguments, asks the catalog for an entry, calls an algorithm and maps
 * the result to rows. The classes are public only because Neo4j requires it.
 */
@NullMarked
package org.milepost.internal.plugin.cypher;

import org.jspecify.annotations.NullMarked;
