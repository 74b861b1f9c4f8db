package org.milepost.tools.server;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;

/** The two loopback ports of a server. */
record Ports(int http, int bolt) {
    static final String HOST = "127.0.0.1";
    static final Ports STANDARD = new Ports(7474, 7687);
    static final Ports ANY = new Ports(0, 0);

    /** These ports where they are free, and others in place of those that are not. */
    Ports orFree() throws IOException {
        // Both stay bound until both are chosen, so that they differ.
        try (ServerSocket httpSocket = bind(http);
                ServerSocket boltSocket = bind(bolt)) {
            return new Ports(httpSocket.getLocalPort(), boltSocket.getLocalPort());
        }
    }

    private static ServerSocket bind(int preferred) throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try {
            return new ServerSocket(preferred, 1, loopback);
        } catch (BindException busy) {
            return new ServerSocket(0, 1, loopback);
        }
    }
}
