package org.milepost.internal.plugin.platform;

import org.milepost.internal.plugin.catalog.Catalog;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** What Milepost keeps for one running database. */
record Hosted(GraphDatabaseAPI database, Catalog catalog, DatabaseCommits commits, Statements statements) {}
