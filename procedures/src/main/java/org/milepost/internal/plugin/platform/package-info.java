/**
 * The only package that touches Neo4j's internal API. It gives each database a catalog and hands every procedure and
 * function a {@link org.milepost.internal.plugin.platform.Caller}. What it uses is the same in Neo4j 5.26 and 2026.
 */
@NullMarked
package org.milepost.internal.plugin.platform;

import org.jspecify.annotations.NullMarked;
