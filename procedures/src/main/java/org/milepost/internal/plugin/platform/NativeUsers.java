package org.milepost.internal.plugin.platform;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.plugin.catalog.Users;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.storageengine.api.TransactionIdStore;

/** The users in the system database. */
final class NativeUsers implements Users {
    private static final Label USER = Label.label("User");

    private final DatabaseManagementService server;
    private volatile @Nullable TransactionIds commits;

    NativeUsers(DatabaseManagementService server) {
        this.server = server;
    }

    private GraphDatabaseAPI system() {
        return (GraphDatabaseAPI) server.database("system");
    }

    private TransactionIds commits() {
        TransactionIds known = commits;
        if (known == null) {
            known = new TransactionIds(system().getDependencyResolver().resolveDependency(TransactionIdStore.class));
            commits = known;
        }
        return known;
    }

    @Override
    public long generation() {
        return commits().last();
    }

    @Override
    public Listing list() {
        long generation = generation();
        boolean complete = commits().isApplied(generation);
        Map<String, String> nameToId = new HashMap<>();
        try (Transaction transaction = system().beginTx();
                ResourceIterator<Node> users = transaction.findNodes(USER)) {
            users.forEachRemaining(user -> {
                Map<String, Object> properties = user.getProperties("name", "id");
                if (properties.get("name") instanceof String name && properties.get("id") instanceof String id) {
                    nameToId.put(name, id);
                }
            });
        }
        return new Listing(complete && generation() == generation ? generation : Listing.DISTURBED, nameToId);
    }
}
