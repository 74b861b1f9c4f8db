/**
 * A real Neo4j server in a child JVM, assembled from the Maven artifacts on this JVM's class path. It sees Milepost
 * only as the packaged jar, as a user's server does, and listens on loopback only. {@link
 * org.milepost.tools.server.SparkCluster} does the same for Spark.
 */
@NullMarked
package org.milepost.tools.server;

import org.jspecify.annotations.NullMarked;
